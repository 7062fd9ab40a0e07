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
import type { ConvertsItself, OwnPart } from './own-part.js';
import type { ListingOptions } from './listing-options.js';
import type { Entries, Entry } from './entries.js';

/** The members of a value as `flatten` sees them from inside, and `undefined` if it may enter none. */
export type OwnPartsIn<Held, Leaf> =
  Anything extends Held ? unknown
  : Held extends Leaf ? undefined
  : ConvertsItself<Held> extends true ? undefined
  : OwnPart<Held> | (MayBeKeptWhole<Held, Leaf> extends true ? undefined : never);

export type EnteredParts<Within> = Within extends undefined ? never : Within;

/** Whether it may convert itself, or the user's guard may hold for a value whose declared type is wider than the guard's. */
export type MayBeKeptWhole<Member, Leaf, Guarded = Exclude<Leaf, Opaque>> =
  [Extract<Guarded, Member>] extends [never] ?
    ConvertsItself<Member> extends false ?
      false
    : true
  : true;

/** What one key holds, or any of the keys that a pattern stands for. */
export type HeldUnder<Within, Segment extends string, How extends ListingOptions> =
  Anything extends Within ? unknown
  : HasPlainKeys<EnteredParts<Within>, How['syntax']> extends true ?
    HasPattern<Segment> extends true ?
      Padded<EnteredParts<Within>>[AllKeys<EnteredParts<Within>> & Segment] | undefined
    : Padded<EnteredParts<Within>>[Segment] | UndefinedIfLeaf<Within>
  : HasPattern<Segment> extends true ?
    ValuesOverlapping<Entries<EnteredParts<Within>, How['syntax']>, Segment> | undefined
  : TablesBySegment<EnteredParts<Within>, How['syntax']>[`${Segment}:`] | UndefinedIfLeaf<Within>;

/** The values of the entries whose segment can be the same text as `Pattern`. */
type ValuesOverlapping<Child, Pattern> =
  Child extends Entry ?
    Child['segment'] extends Pattern ? Child['value']
    : Pattern extends Child['segment'] ? Child['value']
    : never
  : never;

type TablesBySegment<Entered, Syntax extends SyntaxOptions> =
  Entered extends unknown ? SegmentTable<Entries<Entered, Syntax>> : never;

// With the colon, no key is one that the table inherits. Each use of a mapped type with `as` goes
// through all its keys again, unless it is in an intersection.
type SegmentTable<All extends Entry> = UndefinedKeys & {
  [Child in All as `${Child['segment']}:`]:
    Child['value'] | (HasPattern<Child['segment']> extends true ? undefined : never);
};
