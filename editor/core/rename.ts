import type { Compiler } from './compiler.js';
import { declarationsOf, isProperty, type Declaration } from './declarations.js';
import { locationOf, nodeAt, type Location } from './find.js';
import type { Key } from './keys.js';
import { isLibraryFile } from './library.js';
import { among, usesNamed, type Subject, type Use } from './related.js';
import { first, type Task } from './task.js';

export interface Renamed extends Location {
  /** In `{ port }`, a rename of the variable leaves the property its name. */
  readonly keepsProperty: boolean;
}

/** The compiler's own answers, in a host's form. */
export interface Renamer<Change extends Renamed> {
  renameAtCursor(): Task<Change[]>;
  /** Nothing if it refuses, as for a library's declaration. */
  renameAt(location: Location): Task<Change[]>;
  referencesAt(location: Location): Task<Location[]>;
  /** Renames the property of `{ port }`, and not the variable. */
  expand(shorthand: Declaration): Change[];
}

export const NOT_RENAMED =
  'This key cannot be renamed, as not every type that has it declares it in this project.';

export function* isRenamable(compiler: Compiler, key: Key): Task<boolean> {
  if (key.isOpen || !key.properties.length) return false;
  for (const property of key.properties) {
    const declarations = yield* declarationsOf(compiler, { ...key, properties: [property] });
    const isOwn = ({ node, file }: Declaration): boolean =>
      isProperty(compiler, node) && !isLibraryFile(file);
    if (!declarations.length || !declarations.every(isOwn)) return false;
  }
  return true;
}

/** The compiler's changes and the keys to rename with them, or `undefined` for a key that cannot be renamed. */
export function* planRename<Change extends Renamed>(
  { compiler, key, name }: Subject,
  projects: readonly Compiler[],
  renamer: Renamer<Change>,
): Task<{ changes: Change[]; keys: Key[] } | undefined> {
  if (key && !(yield* isRenamable(compiler, key))) return undefined;
  const start =
    key ?
      yield* renameAll(compiler, renamer, yield* declarationsOf(compiler, key))
    : yield* renamer.renameAtCursor();
  if (!start) return undefined;
  const uses = start.length ? yield* usesNamed(projects, name) : [];
  return yield* widenRename(compiler, renamer, uses, start);
}

/**
 * Adds the paths to a rename. A key can name several properties, as in a union or behind a
 * wildcard, and still reads the same only if all of them are renamed. If one cannot be, it is left alone.
 */
function* widenRename<Change extends Renamed>(
  compiler: Compiler,
  renamer: Renamer<Change>,
  uses: readonly Use[],
  start: readonly Change[],
): Task<{ changes: Change[]; keys: Key[] }> {
  let changes = [...start];
  const keys: Key[] = [];
  const waiting = new Set(uses);
  for (let count = -1; count < changes.length;) {
    count = changes.length;
    const isRenamed = among(changes.filter(({ keepsProperty }) => !keepsProperty));
    for (const use of waiting) {
      if (!use.declarations.some(isRenamed)) continue;
      waiting.delete(use);
      if (!(yield* isRenamable(use.compiler, use.key))) continue;
      const widened =
        use.declarations.every(isRenamed) ?
          changes
        : yield* renameAll(compiler, renamer, use.declarations, changes);
      if (!widened) continue;
      changes = widened;
      keys.push(use.key);
    }
  }
  // The compiler may take a patch's key for a property, and knows nothing of its escapes.
  const isKey = among(keys.map(locationOf));
  return { changes: changes.filter((change) => !isKey(change)), keys };
}

/** `changes`, and those that rename the declarations, or `undefined` if one is refused. */
function* renameAll<Change extends Renamed>(
  compiler: Compiler,
  renamer: Renamer<Change>,
  declarations: readonly Declaration[],
  changes: Change[] = [],
): Task<Change[] | undefined> {
  let all = changes;
  for (const declaration of declarations) {
    const isDone = among(all);
    if (isDone(declaration)) continue;
    const more = yield* renameOne(compiler, renamer, declaration);
    if (!among(more)(declaration)) return undefined;
    all = [...all, ...more.filter((change) => !isDone(change))];
  }
  return all;
}

function* renameOne<Change extends Renamed>(
  compiler: Compiler,
  renamer: Renamer<Change>,
  declaration: Declaration,
): Task<Change[]> {
  if (!compiler.is(declaration.node, 'ShorthandPropertyAssignment')) {
    return yield* renamer.renameAt(declaration);
  }
  // Asked at a shorthand, the compiler renames the variable. So it is asked at a use of the property.
  const fromUse = yield* first(yield* renamer.referencesAt(declaration), function* (reference) {
    const file = yield* compiler.fileNamed(reference.file);
    const parent = file && nodeAt(file, reference.start).parent;
    if (
      !compiler.is(parent, 'PropertyAccessExpression', 'ElementAccessExpression', 'BindingElement')
    ) {
      return undefined;
    }
    const changes = yield* renamer.renameAt(reference);
    return among(changes.filter(({ keepsProperty }) => !keepsProperty))(declaration) ? changes : (
        undefined
      );
  });
  return fromUse ?? renamer.expand(declaration);
}
