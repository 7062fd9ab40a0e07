// What `flatten` meets below a value, by the spelling of a key.
import type { Opaque } from '../../core/data/leaves.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { Anything } from '../quirks/anything.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type {
  AllKeys,
  UndefinedIfLeaf,
  HasPlainKeys,
  Padded,
  UndefinedKeys,
} from './container-branches.js';
import type { OwnShape } from './own-shape.js';
import type { ListingOptions } from './listing-options.js';
import type { Entries, Entry } from './entries.js';

/** The members of a value as `flatten` sees them from inside, and `undefined` if it may enter none. */
export type OwnShapesIn<Held, Leaf> =
  Anything extends Held ? unknown
  : Held extends Leaf ? undefined
  : OwnShape<Held> | (MayBeKeptWhole<Held, Leaf> extends true ? undefined : never);

export type EnteredShapes<Within> = Within extends undefined ? never : Within;

/** Whether the user's guard may hold for a value whose declared type is wider than the guard's. */
export type MayBeKeptWhole<Member, Leaf, Guarded = Exclude<Leaf, Opaque>> =
  [Extract<Guarded, Member>] extends [never] ? false : true;

/** What one key holds, or any of the keys that a pattern stands for. */
export type HeldUnder<Within, Segment extends string, How extends ListingOptions> =
  Anything extends Within ? unknown
  : HasPlainKeys<EnteredShapes<Within>, How['syntax']> extends true ?
    HasPattern<Segment> extends true ?
      Padded<EnteredShapes<Within>>[AllKeys<EnteredShapes<Within>> & Segment] | undefined
    : Padded<EnteredShapes<Within>>[Segment] | UndefinedIfLeaf<Within>
  : HasPattern<Segment> extends true ?
    ValuesOverlapping<Entries<EnteredShapes<Within>, How['syntax']>, Segment> | undefined
  : TablesBySegment<EnteredShapes<Within>, How['syntax']>[`${Segment}:`] | UndefinedIfLeaf<Within>;

/** The values of the entries whose segment can be the same text as `Pattern`. */
type ValuesOverlapping<Child, Pattern> =
  Child extends Entry ?
    Child['segment'] extends Pattern ? Child['value']
    : Pattern extends Child['segment'] ? Child['value']
    : never
  : never;

type TablesBySegment<Shape, Syntax extends SyntaxOptions> =
  Shape extends unknown ? SegmentTable<Entries<Shape, Syntax>> : never;

// With the colon, no key is one that the table inherits. Each use of a mapped type with `as` goes
// through all its keys again, unless it is in an intersection.
type SegmentTable<All extends Entry> = UndefinedKeys & {
  [Child in All as `${Child['segment']}:`]:
    Child['value'] | (HasPattern<Child['segment']> extends true ? undefined : never);
};
