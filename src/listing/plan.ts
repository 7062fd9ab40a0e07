import type { SyntaxOptions } from '../path/path.js';
import type { Opaque } from '../types/kind.js';

/** The options of `Paths` and `PathsTo`. */
export type PathsOptions = {
  /** The most segments that a path may have. */
  depth?: number;
  /** Leave out the paths of containers. */
  leavesOnly?: boolean;
  /** Further types that are not entered. */
  leaf?: unknown;
};

export type LeafOf<Options> = Opaque | (Options extends { leaf: infer Extra } ? Extra : never);

export type DepthOf<Options> = Options extends { depth: infer Depth } ? Depth : never;

/** What a survey goes by. With `Own`, it sees only the keys that `Object.keys` may give. */
export interface Plan<
  Leaf = unknown,
  Depth = unknown,
  Syntax extends SyntaxOptions = SyntaxOptions,
  KeyBits = unknown,
  Own = unknown,
> {
  leaf: Leaf;
  depth: Depth;
  syntax: Syntax;
  keyBits: KeyBits;
  own: Own;
}
