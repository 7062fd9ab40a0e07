import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  type DidChangeTextDocumentParams,
  type DidOpenTextDocumentParams,
  type Position,
} from 'vscode-languageserver-protocol';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** The editor's open files, as its notifications tell of them. */
export class Documents {
  edits = 0;
  private changes = 0;
  private readonly open = new Map<string, { document: TextDocument; edits: number }>();

  uris(): string[] {
    return [...this.open.keys()];
  }

  note(method: string, params: unknown): void {
    const { textDocument, contentChanges } = (params ?? {}) as DidOpenTextDocumentParams &
      DidChangeTextDocumentParams;
    // A save changes no type.
    if (!method.startsWith('$/') && method !== DidSaveTextDocumentNotification.method) {
      this.changes++;
    }
    if (method === DidOpenTextDocumentNotification.method) {
      const { uri, languageId, version, text } = textDocument;
      this.open.set(uri, {
        document: TextDocument.create(uri, languageId, version, text),
        edits: 0,
      });
    } else if (method === DidCloseTextDocumentNotification.method) {
      this.open.delete(textDocument.uri);
    } else if (method === DidChangeTextDocumentNotification.method) {
      this.edits++;
      const file = this.open.get(textDocument.uri);
      if (!file) return;
      file.edits++;
      TextDocument.update(file.document, contentChanges, textDocument.version);
    }
  }

  /** Stays the same for as long as nothing happens but edits of one file. */
  changesBeside(uri: string): number {
    return this.changes - (this.open.get(uri)?.edits ?? 0);
  }

  /** Whether the cursor may be in a string, or at a property's name. Elsewhere no request waits for us. */
  mayBeAtKey(uri: string, position: Position): boolean {
    const { document } = this.open.get(uri) ?? {};
    if (!document) return true;
    const offset = document.offsetAt(position);
    const line = document.getText({ start: { line: position.line, character: 0 }, end: position });
    const before = document.getText().slice(Math.max(offset - 200, 0), offset);
    return /['"`]/.test(line) || /[{,]\s*[\p{ID_Continue}$]*$/u.test(before);
  }
}
