import type { Position, Range } from 'vscode-languageserver-types';
import { linesOf, toOffset } from './lines.js';

interface Notice {
  readonly textDocument?: { uri: string; text?: string };
  readonly contentChanges?: readonly { range?: Range; text: string }[];
}

/** The editor's open files, as its notifications tell of them. */
export class Documents {
  /** Whether the editor and the compiler have agreed on UTF-8. */
  countsBytes = false;
  edits = 0;
  private changes = 0;
  private readonly open = new Map<string, { text: string; edits: number }>();

  uris(): string[] {
    return [...this.open.keys()];
  }

  note(method: string, params: unknown): void {
    const { textDocument: { uri = '', text = '' } = {}, contentChanges = [] } = (params ??
      {}) as Notice;
    // A save changes no type.
    if (!method.startsWith('$/') && method !== 'textDocument/didSave') this.changes++;
    if (method === 'textDocument/didOpen') this.open.set(uri, { text, edits: 0 });
    if (method === 'textDocument/didClose') this.open.delete(uri);
    if (method !== 'textDocument/didChange') return;
    this.edits++;
    const document = this.open.get(uri);
    if (!document) return;
    document.edits++;
    for (const { range, text: inserted } of contentChanges) {
      const lines = range && linesOf(document.text);
      document.text =
        lines ?
          lines.text.slice(0, toOffset(lines, range.start, this.countsBytes)) +
          inserted +
          lines.text.slice(toOffset(lines, range.end, this.countsBytes))
        : inserted;
    }
  }

  /** Stays the same for as long as nothing happens but edits of one file. */
  changesBeside(uri: string): number {
    return this.changes - (this.open.get(uri)?.edits ?? 0);
  }

  /** Whether the cursor may be in a string, or at a property's name. Elsewhere no request waits for us. */
  mayBeAtKey(uri: string, position: Position): boolean {
    const document = this.open.get(uri);
    if (!document) return true;
    const lines = linesOf(document.text);
    const offset = toOffset(lines, position, this.countsBytes);
    const line = lines.text.slice(lines.starts[position.line], offset);
    return (
      /['"`]/.test(line) ||
      /[{,]\s*[\p{ID_Continue}$]*$/u.test(lines.text.slice(Math.max(offset - 200, 0), offset))
    );
  }
}
