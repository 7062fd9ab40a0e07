import type { Compiler } from '../compiler/compiler.js';
import { declarationsOf, isRenamable, type Declaration } from './declarations.js';
import { locationOf, nodeAt } from '../keys/find.js';
import type { Key } from '../keys/keys.js';
import { among, type Location } from '../compiler/locations.js';
import { quote, Refused } from './refused.js';
import { findRelated, searchAll, usesNamed, type Search } from './related.js';
import type { Subject } from './subject.js';
import { first, type Task } from '../compiler/task.js';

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

const NOT_RENAMED =
  'This key cannot be renamed, as not every type that has it declares it in this project.';

export function* assertRenamable(compiler: Compiler, key: Key): Task<void> {
  if (!(yield* isRenamable(compiler, key))) throw new Refused(NOT_RENAMED);
}

/** The compiler's changes and the keys to rename with them. It refuses a rename that cannot be whole. */
export function* planRename<Change extends Renamed>(
  { compiler, key, name }: Subject,
  projects: readonly Compiler[],
  renamer: Renamer<Change>,
): Task<{ changes: Change[]; keys: Key[] }> {
  const search: Search<Change> = {
    at: (declaration) => renameOne(compiler, renamer, declaration),
    isOfProperty: ({ keepsProperty }) => !keepsProperty,
  };
  const start = key ? yield* renameKey(compiler, key, search) : yield* renamer.renameAtCursor();
  const candidates = start.length ? yield* usesNamed(projects, name) : [];
  const { found, uses, blockers } = yield* findRelated(start, candidates, search);
  if (blockers[0]) {
    throw new Refused(
      `${quote(blockers[0])} also names '${name}' where it cannot be renamed: in a record, in any or unknown, or in a library's type. Put that path into dynamic(), rename, and then give it both names.`,
    );
  }
  const keys = uses.map((use) => use.key);
  // The compiler may take a patch's key for a property, and knows nothing of its escapes.
  const isKey = among(keys.map(locationOf));
  return { changes: found.filter((change) => !isKey(change)), keys };
}

function* renameKey<Change extends Renamed>(
  compiler: Compiler,
  key: Key,
  search: Search<Change>,
): Task<Change[]> {
  yield* assertRenamable(compiler, key);
  const declarations = yield* declarationsOf(compiler, key);
  const changes = yield* searchAll(declarations, search);
  if (!declarations.every(among(changes))) throw new Refused(NOT_RENAMED);
  return changes;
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
