import type { Compiler } from './compiler.js';
import { declarationsOf } from './declarations.js';
import { locationOf, type Location } from './find.js';
import { among, distinct, usesNamed, type Subject } from './related.js';
import { each, type Task } from './task.js';

/** The compiler's own references, with the declarations among them, in a host's form. */
interface Searcher<Found extends Location> {
  atCursor(): Task<Found[]>;
  at(location: Location): Task<Found[]>;
}

interface References<Found> {
  /** What the compiler finds. */
  readonly direct: Found[];
  readonly inPaths: Location[];
  /** Those of the key, if the search started in a path. */
  readonly declarations: readonly Location[];
}

export function* findReferences<Found extends Location>(
  { compiler, key, name }: Subject,
  projects: readonly Compiler[],
  searcher: Searcher<Found>,
): Task<References<Found>> {
  const declarations = key ? yield* declarationsOf(compiler, key) : [];
  const direct = distinct(
    key ? (yield* each(declarations, searcher.at)).flat() : yield* searcher.atCursor(),
  );
  const isDirect = among(direct);
  const inPaths = (direct.length ? yield* usesNamed(projects, name) : [])
    .filter((use) => use.declarations.some(isDirect))
    .map((use) => locationOf(use.key))
    .filter((location) => !isDirect(location));
  return { direct, inPaths: distinct(inPaths), declarations };
}
