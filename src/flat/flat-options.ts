import type { Dotted } from '../core/path/path.js';
import { misuse } from '../core/errors/failure.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import {
  optionNamed,
  type MapIndex,
  type WithLeafOption,
  type LeafOption,
} from '../read/options.js';

/** The second parameter of `flatten` and `paths`. */
export type FlatOptions<Leaf, Depth, Position> = Unnamed<
  | {
      /** Return `true` to keep an object or an array whole. It is not called for the root. */
      leaf?: LeafOption<Leaf>['leaf'];
      /** The most keys that a path may have. With it, cyclic data is followed to that depth. */
      depth?: Depth | undefined;
    }
  | MapIndex<Position>
>;

/** The options of `Flatten` for a call. They must match what a user writes, such as `{ depth: 1 }`. */
export type WithFlatOptions<Syntax, Leaf, Depth> = Unnamed<
  WithLeafOption<{ separator?: string }, Leaf> &
    ([Depth] extends [never] ? unknown : { depth: Depth }) &
    ([Leaf | Depth] extends [never] ? Syntax
    : Dotted extends Syntax ? unknown
    : Syntax)
>;

export function depthIn(options: unknown): number {
  const depth = optionNamed(options, 'depth');
  if (depth === undefined || depth === Infinity) return Infinity;
  if (Number.isInteger(depth) && (depth as number) > 0) return depth as number;
  return misuse('The option depth is a whole number from 1 up');
}
