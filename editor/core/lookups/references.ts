import type { Compiler } from '../compiler/compiler.js';
import { declarationsOf } from './declarations.js';
import { locationOf } from '../keys/find.js';
import { among, distinct, type Location } from '../compiler/locations.js';
import { findRelated, searchAll, usesNamed } from './related.js';
import type { Subject } from './subject.js';
import type { Task } from '../compiler/task.js';

/** The compiler's own references, with the declarations among them, in a host's form. */
interface Searcher<Found extends Location> {
  atCursor(): Task<Found[]>;
  at(location: Location): Task<Found[]>;
}

interface References<Found> {
  /** What the compiler finds. */
  readonly direct: Found[];
  readonly inPaths: Location[];
  /** Of all the properties that the paths name. */
  readonly declarations: readonly Location[];
}

export function* findReferences<Found extends Location>(
  { compiler, key, name }: Subject,
  projects: readonly Compiler[],
  searcher: Searcher<Found>,
): Task<References<Found>> {
  const search = { at: searcher.at, isOfProperty: () => true };
  const start =
    key ?
      yield* searchAll(yield* declarationsOf(compiler, key), search)
    : distinct(yield* searcher.atCursor());
  const candidates = start.length ? yield* usesNamed(projects, name) : [];
  const { found, uses } = yield* findRelated(start, candidates, search);
  const isDirect = among(found);
  return {
    direct: found,
    inPaths: distinct(uses.map((use) => locationOf(use.key)).filter((at) => !isDirect(at))),
    declarations: uses.flatMap(({ properties }) => properties.flat()),
  };
}
