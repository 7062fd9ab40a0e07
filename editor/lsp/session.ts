import { MarkupKind, type InitializeParams } from 'vscode-languageserver-protocol';
import { Completer } from '../core/completions/completions.js';
import { Documents } from './documents.js';

/** What is kept from one request of an editor to the next. */
export class Session {
  readonly documents = new Documents();
  readonly completer = new Completer();
  hoverFormat: MarkupKind = MarkupKind.PlainText;
  documentationFormat: MarkupKind = MarkupKind.PlainText;
  takesRelatedInformation = false;

  /** Notes what the editor can show, and gives the parameters that the compiler is to see. */
  agree(params: InitializeParams): InitializeParams {
    const { capabilities } = params;
    const { hover, completion, diagnostic, publishDiagnostics } = capabilities.textDocument ?? {};
    this.hoverFormat = hover?.contentFormat?.[0] ?? MarkupKind.PlainText;
    this.documentationFormat =
      completion?.completionItem?.documentationFormat?.[0] ?? MarkupKind.PlainText;
    this.takesRelatedInformation =
      diagnostic?.relatedInformation ?? publishDiagnostics?.relatedInformation ?? false;
    // Every editor must be able to count in UTF-16, as our documents do.
    const general = { ...capabilities.general, positionEncodings: ['utf-16'] };
    return { ...params, capabilities: { ...capabilities, general } };
  }
}
