import type { MarkupKind } from 'vscode-languageserver-types';
import { Completer } from '../core/completions.js';
import { Documents } from './documents.js';

interface ClientCapabilities {
  readonly textDocument?: {
    hover?: { contentFormat?: MarkupKind[] };
    completion?: { completionItem?: { documentationFormat?: MarkupKind[] } };
  };
}

/** What is kept from one request of an editor to the next. */
export class Session {
  readonly documents = new Documents();
  readonly completer = new Completer();
  hoverFormat: MarkupKind = 'plaintext';
  documentationFormat: MarkupKind = 'plaintext';

  /** Takes the parameters and the result of `initialize`. */
  agree(params: unknown, result: unknown): void {
    const { hover, completion } =
      (params as { capabilities?: ClientCapabilities }).capabilities?.textDocument ?? {};
    this.hoverFormat = hover?.contentFormat?.[0] ?? 'plaintext';
    this.documentationFormat = completion?.completionItem?.documentationFormat?.[0] ?? 'plaintext';
    const { capabilities } = (result ?? {}) as { capabilities?: { positionEncoding?: string } };
    this.documents.countsBytes = capabilities?.positionEncoding === 'utf-8';
  }
}
