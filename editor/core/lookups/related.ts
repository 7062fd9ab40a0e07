import { cached } from '../compiler/cached.js';
import type { Compiler } from '../compiler/compiler.js';
import { declarationsByProperty, isRenamable, type Declaration } from './declarations.js';
import { keysNamed } from '../keys/find.js';
import type { Key } from '../keys/keys.js';
import { among, distinct, type Location } from '../compiler/locations.js';
import { each, type Task } from '../compiler/task.js';

// The compiler knows which declarations are one property, as an interface's and its implementers'.
// So a key belongs to a search if a declaration of it is among the compiler's own results.
// References and rename both go through here, so that they agree.

/** A key, with the declarations of each property that it names. */
interface Use {
  /** Of the project that it is in. */
  readonly compiler: Compiler;
  readonly key: Key;
  readonly properties: readonly (readonly Declaration[])[];
}

/** One of the compiler's own searches, in a host's form. */
export interface Search<Found extends Location> {
  at(declaration: Declaration): Task<Found[]>;
  /** Whether a result stands for the property, and not for a variable in the same place. */
  isOfProperty(found: Found): boolean;
}

interface Related<Found> {
  readonly found: Found[];
  readonly uses: Use[];
  /** Keys that tie what was found to something that cannot be renamed. */
  readonly blockers: Key[];
}

const knownUses = cached((_: Compiler) => new Map<string, Use[]>());

export function* usesNamed(projects: readonly Compiler[], name: string): Task<Use[]> {
  const uses = yield* each(projects, function* (compiler) {
    const found =
      knownUses(compiler).get(name) ??
      (yield* each(yield* keysNamed(compiler, name), function* (key) {
        return { compiler, key, properties: yield* declarationsByProperty(compiler, key) };
      }));
    knownUses(compiler).set(name, found);
    return found;
  });
  return uses.flat();
}

/**
 * Adds the keys that name what a search found. `'**.token'` reads the same after a rename only
 * if every `token` that it matches is renamed, so the search goes on from those.
 */
export function* findRelated<Found extends Location>(
  start: readonly Found[],
  candidates: readonly Use[],
  search: Search<Found>,
): Task<Related<Found>> {
  let found = [...start];
  let isFound = among(found.filter(search.isOfProperty));
  const uses = new Set<Use>();
  const blockers: Key[] = [];

  function* tie({ compiler, key, properties }: Use): Task<boolean> {
    if (!(yield* isRenamable(compiler, key))) return false;
    for (const declarations of properties) {
      if (declarations.some(isFound)) continue;
      const more = yield* searchAll(declarations, search);
      if (!declarations.every(among(more))) return false;
      found = distinct([...found, ...more]);
      isFound = among(found.filter(search.isOfProperty));
    }
    return true;
  }

  for (let count = -1; count < found.length;) {
    count = found.length;
    for (const use of candidates) {
      if (uses.has(use) || !use.properties.flat().some(isFound)) continue;
      uses.add(use);
      if (use.key.tiesProperties && !(yield* tie(use))) blockers.push(use.key);
    }
  }
  return { found, uses: [...uses], blockers };
}

/** As the compiler searches from an access that has all these declarations. */
export function* searchAll<Found extends Location>(
  declarations: readonly Declaration[],
  search: Search<Found>,
): Task<Found[]> {
  return distinct((yield* each(declarations, search.at)).flat());
}
