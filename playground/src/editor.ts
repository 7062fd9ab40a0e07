import { editor, MarkerSeverity, Uri } from 'monaco-editor/editor';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/typescript/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import CompilerWorker from './compiler.worker.ts?worker';

export const FILE: Uri = Uri.parse('file:///main.ts');

/** To be called before the editor is made, since it also tells Monaco where its workers are. */
export function onLoadFailure(report: () => void): void {
  addEventListener('vite:preloadError', report);
  self.MonacoEnvironment = {
    getWorker(_, label) {
      if (label !== 'typescript') return new EditorWorker();
      const worker = new CompilerWorker();
      // A fault inside a running worker is an `ErrorEvent`.
      worker.addEventListener('error', (event: Event) => event instanceof ErrorEvent || report());
      return worker;
    },
  };
}

export function createEditor(container: HTMLElement): editor.IStandaloneCodeEditor {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const theme = (): string => (dark.matches ? 'vs-dark' : 'vs');
  dark.addEventListener('change', () => editor.setTheme(theme()));

  // The page has one editor, so a definition in another file is shown inside it.
  editor.registerEditorOpener({
    openCodeEditor(source, resource) {
      if (resource.toString() === FILE.toString()) return false;
      source.trigger('opener', 'editor.action.peekDefinition', {});
      return true;
    },
  });

  // The preview of a definition is an editor too, and an edit there would change the library's types.
  editor.onDidCreateEditor((each) =>
    each.onDidChangeModel(({ newModelUrl }) =>
      each.updateOptions({ readOnly: newModelUrl?.toString() !== FILE.toString() }),
    ),
  );

  const created = editor.create(container, {
    model: editor.createModel('', 'typescript', FILE),
    theme: theme(),
    ariaLabel: 'Program',
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(container).getPropertyValue('--code'),
    fontSize: 14,
    tabSize: 2,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    padding: { top: 12 },
    scrollBeyondLastLine: false,
    wordWrap: 'on',
    // Paths are strings, in which the editor would offer nothing unasked.
    quickSuggestions: { strings: true, other: true },
    wordBasedSuggestions: 'off',
    // Otherwise Tab indents, and a keyboard cannot leave the editor.
    tabFocusMode: true,
  });
  // The errors, or a phone's keyboard, may take the room of the line that is being typed.
  created.onDidLayoutChange(() => {
    const position = created.getPosition();
    if (position && created.hasTextFocus()) {
      created.revealPosition(position, editor.ScrollType.Immediate);
    }
  });
  return created;
}

/** Calls `show` with the compiler's errors each time that it has checked the file. */
export function onErrors(show: (errors: string[]) => void): void {
  editor.onDidChangeMarkers(() => {
    const markers = editor.getModelMarkers({ resource: FILE });
    show(
      markers
        .filter(({ severity }) => severity === MarkerSeverity.Error)
        .map(({ startLineNumber, message }) => `Line ${startLineNumber}: ${message}`),
    );
  });
}
