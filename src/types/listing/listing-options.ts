import type { Opaque } from '../../core/data/leaves.js';
import type { Dotted, SyntaxOptions } from '../../core/path/path.js';

/** The options of `Paths` and `PathsTo`. */
export type PathsOptions = {
  /** The most segments that a path may have. */
  depth?: number;
  /** Leave out the paths of containers. */
  leavesOnly?: boolean;
  /** Further types that are not entered. */
  leaf?: unknown;
  /** What joins the keys, as in `withSeparator`. */
  separator?: string;
};

/** The types that the option `leaf` keeps whole. */
export type OptionLeaves<Options> = Options extends { leaf: infer Leaf } ? Leaf : never;

export type AllLeaves<Options> = Opaque | OptionLeaves<Options>;

export type DepthOf<Options> = Options extends { depth: infer Depth } ? Depth : never;

export type SyntaxIn<Options> =
  Options extends SyntaxOptions ? { separator: Options['separator'] } : Dotted;

/** What a listing goes by. With `Own`, it sees only the keys that `Object.keys` may give. */
export interface ListingOptions<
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
