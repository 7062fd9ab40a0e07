// At the limit of `depth`, a container is kept whole. A pattern with fewer segments can match its
// key, so the pattern is followed as in overlapping-keys.ts, this time with a count of the segments.
import type { ParentOf, SpeltOf } from '../types/listing/frame.js';
import type { HeldUnder, Inside, Shapes } from '../types/listing/own-values.js';
import type { Plan } from '../types/listing/listing-options.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';
import type { Field } from './leaf-fields.js';
import type { Tails } from './overlapping-keys.js';

/** Those of a container's patterns that match a key of another type at the limit, as `unknown`. */
export type ClashingAtLimit<Each extends Field, Level, Top, How extends Plan> =
  Each extends unknown ?
    [AtLimit<Matching<ReachedAt<Level, Top, How>, Each['path'], How>, How>] extends (
      [Each['value'] | undefined]
    ) ?
      never
    : Field<Each['path']>
  : never;

/** What a key of so many segments holds, and what `flatten` sees inside that. */
interface Reached<Held = unknown, Within = unknown, Segments extends 0[] = 0[]> {
  held: Held;
  within: Within;
  segments: Segments;
}

/** Ends the count in a type that recurs, under a depth that is no real limit. */
type MostSegments = 40;

type AtLimit<Each, How extends Plan> =
  Each extends Reached ?
    Each['segments']['length'] extends How['depth'] ?
      Each['held']
    : never
  : never;

type ReachedAt<Level, Top, How extends Plan> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      ReachedAt<ParentOf<Level>, Top, How> extends infer Above ?
        Matching<Above, SpeltOf<Level>, How>
      : never
    : Reached<never, Top, []>
  : never;

type Matching<From, Spelt extends string, How extends Plan> =
  HasPattern<Spelt> extends false ? Down<From, Spelt, How>
  : Spelt extends `${number}` ? Down<From, Spelt, How> | Digits<Digits<From, How>, How>
  : AndBelow<Down<From, Spelt, How>, How, Escaped<From, How>>;

/** One side of the dot in `0.1`, `0.` or `.1`. */
type Digits<From, How extends Plan> = Down<From, `${number}`, How> | Down<From, '', How>;

type AndBelow<Front, How extends Plan, Found> =
  [Front] extends [never] ? Found
  : AndBelow<Down<Front, string, How>, How, Found | Front | Escaped<Front, How>>;

/** The escaped key `a\.b` is one segment, though it is matched as two. */
type Escaped<From, How extends Plan> =
  From extends Reached ? Reached<never, Tails<Shapes<From['within']>, How>, From['segments']>
  : never;

type Down<From, Spelt extends string, How extends Plan> =
  From extends Reached ?
    From['segments']['length'] extends How['depth'] | MostSegments ? never
    : [From['within']] extends [undefined] ? never
    : Holding<HeldUnder<From['within'], Spelt, How>, [...From['segments'], 0], How>
  : never;

type Holding<Held, Segments extends 0[], How extends Plan> = Reached<
  Held,
  Inside<Held, How['leaf']>,
  Segments
>;
