// At the limit of `depth`, a container is kept whole. A pattern with fewer segments can match its
// key, so the pattern is followed as in overlapping-keys.ts, this time with a count of the segments.
import type { ParentOf, SegmentOf } from '../types/listing/frame.js';
import type { HeldUnder, OwnPartsIn, EnteredParts } from '../types/listing/own-values.js';
import type { ListingOptions } from '../types/listing/listing-options.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';
import type { FlatField } from './leaf-fields.js';
import type { EscapedKeyTails } from './overlapping-keys.js';

/** Those of a container's patterns that match a key of another type at the limit, as `unknown`. */
export type ClashingAtLimit<Each extends FlatField, Level, Top, How extends ListingOptions> =
  Each extends unknown ?
    [ValuesAtLimit<ReachedBySegment<ReachedAt<Level, Top, How>, Each['path'], How>, How>] extends (
      [Each['value'] | undefined]
    ) ?
      never
    : FlatField<Each['path']>
  : never;

/** What a key of so many segments holds, and what `flatten` sees inside that. */
interface ReachedKey<Held = unknown, Within = unknown, Segments extends 0[] = 0[]> {
  held: Held;
  within: Within;
  segments: Segments;
}

/** Ends the count in a type that recurs, under a depth that is no real limit. */
type MaxSegments = 40;

type ValuesAtLimit<Each, How extends ListingOptions> =
  Each extends ReachedKey ?
    Each['segments']['length'] extends How['depth'] ?
      Each['held']
    : never
  : never;

/** The keys that a frame's prefix, as a pattern, can match. */
type ReachedAt<Level, Top, How extends ListingOptions> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      ReachedAt<ParentOf<Level>, Top, How> extends infer Above ?
        ReachedBySegment<Above, SegmentOf<Level>, How>
      : never
    : ReachedKey<never, Top, []>
  : never;

/** The keys that one more segment can match. A `${string}` also spans several. */
type ReachedBySegment<From, Segment extends string, How extends ListingOptions> =
  HasPattern<Segment> extends false ? ReachedChild<From, Segment, How>
  : Segment extends `${number}` ?
    ReachedChild<From, Segment, How> | ReachedByDigits<ReachedByDigits<From, How>, How>
  : ReachedAtAnyDepth<ReachedChild<From, Segment, How>, How, ReachedByEscape<From, How>>;

/** One side of the dot in `0.1`, `0.` or `.1`. */
type ReachedByDigits<From, How extends ListingOptions> =
  ReachedChild<From, `${number}`, How> | ReachedChild<From, '', How>;

type ReachedAtAnyDepth<Front, How extends ListingOptions, Found> =
  [Front] extends [never] ? Found
  : ReachedAtAnyDepth<
      ReachedChild<Front, string, How>,
      How,
      Found | Front | ReachedByEscape<Front, How>
    >;

/** The escaped key `a\.b` is one segment, though it is matched as two. */
type ReachedByEscape<From, How extends ListingOptions> =
  From extends ReachedKey ?
    ReachedKey<never, EscapedKeyTails<EnteredParts<From['within']>, How>, From['segments']>
  : never;

type ReachedChild<From, Segment extends string, How extends ListingOptions> =
  From extends ReachedKey ?
    From['segments']['length'] extends How['depth'] | MaxSegments ? never
    : [From['within']] extends [undefined] ? never
    : ReachedValue<HeldUnder<From['within'], Segment, How>, [...From['segments'], 0], How>
  : never;

type ReachedValue<Held, Segments extends 0[], How extends ListingOptions> = ReachedKey<
  Held,
  OwnPartsIn<Held, How['leaf']>,
  Segments
>;
