import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver-protocol';
import type { Key } from '../core/keys/keys.js';
import { distinct } from '../core/compiler/locations.js';
import { quote, Refused } from '../core/lookups/refused.js';
import { assertRenamable, planRename, type Renamed, type Renamer } from '../core/lookups/rename.js';
import { respell, type Edit } from '../core/keys/spell.js';
import type { Task } from '../core/compiler/task.js';
import { askAt, keyUnderCursor, rangeOfKey, referencesAt, subjectUnderCursor } from './cursor.js';
import type { Request } from './request.js';

type RenameEdit = Renamed & Edit;

export function* prepareRename(
  request: Request,
): Task<{ range: Range | undefined; placeholder: string } | undefined> {
  const key = yield* keyUnderCursor(request);
  if (key) yield* assertRenamable(request.projects.compiler, key);
  return key && { range: yield* rangeOfKey(request, key), placeholder: key.name };
}

export function* rename(request: Request): Task<WorkspaceEdit | undefined> {
  const { newName } = request.params;
  const subject = yield* subjectUnderCursor(request);
  if (!subject) return undefined;
  const { compiler, key, name } = subject;

  function* changesIn(answer: WorkspaceEdit | undefined): Task<RenameEdit[]> {
    const edits = editsIn(answer);
    const locations = yield* request.positions.toLocations(edits);
    return locations.map((location, index) => {
      const text = edits[index]?.newText ?? '';
      return { ...location, text, keepsProperty: text === `${name}: ${newName}` };
    });
  }
  const renamer: Renamer<RenameEdit> = {
    renameAtCursor: () => changesIn(request.own as WorkspaceEdit | undefined),
    *renameAt(at) {
      return yield* changesIn(
        yield* askAt<WorkspaceEdit>(request, 'textDocument/rename', at, { newName }),
      );
    },
    referencesAt: (at) => referencesAt(request, at),
    expand: ({ file, start, end }) => [
      { file, start, end, text: `${newName}: ${name}`, keepsProperty: false },
    ],
  };

  const { changes, keys } = yield* planRename(subject, request.projects.all, renamer);
  if (!key && !keys.length) return undefined;
  // The compiler puts the new name into quotes as it is, where a backslash would mean something else.
  if (newName.includes('\\')) {
    throw new Refused('A new name with a backslash cannot be put into paths.');
  }

  function editOf(inPath: Key): Edit {
    const edit = respell(compiler, inPath, newName);
    if (!edit) throw new Refused(`The new name cannot be spelt in ${quote(inPath)}.`);
    return edit;
  }
  const edits = distinct([...changes, ...keys.map(editOf)]);
  const byUri: Record<string, TextEdit[]> = {};
  for (const [index, { uri, range }] of (yield* request.positions.toPlaces(edits)).entries()) {
    (byUri[uri] ??= []).push({ range, newText: edits[index]?.text ?? '' });
  }
  return { changes: byUri };
}

function editsIn({ changes = {}, documentChanges = [] }: WorkspaceEdit = {}): (TextEdit & {
  uri: string;
})[] {
  const byDocument = documentChanges.flatMap((change) =>
    'edits' in change ? [[change.textDocument.uri, change.edits as TextEdit[]] as const] : [],
  );
  return [...Object.entries(changes), ...byDocument].flatMap(([uri, edits]) =>
    edits.map((edit) => ({ ...edit, uri })),
  );
}
