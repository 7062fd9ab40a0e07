import type { Field } from '../listing/path-values.js';
import type { Opaque } from '../types/kind.js';

/**
 * `a.${string}` also matches `a.b.c`, and `a.${number}` also `a.0.1`. The compiler intersects the
 * types of all the patterns that match a key, so a pattern that matches another's keys is `unknown`.
 *
 * With `${string}.id` and `${string}.lead.id`, the sample `<key>.lead.id` of the second fits the
 * first, so the first is widened. The sample `<key>.id` fits no other, so the second keeps its type.
 */
export type Unambiguous<
  All extends Field,
  Separator extends string,
  Samples = Sample<All['path'], Separator>,
> = Widen<All, Separator, Samples, Extract<Samples, `${string}1${Separator}1${string}`>>;

type Widen<Each extends Field, Separator extends string, Samples, Decimals> =
  Each extends unknown ?
    // An empty container's path is the start of others, and the likeliest to match them.
    [Each['value'], Rivals<Each['path'], Separator, Samples, Decimals>] extends [Opaque, never] ?
      Each
    : Field<Each['path']>
  : never;

// Only a record's pattern is compared with every sample: doing so for all takes seconds on a large type.
type Rivals<
  Path extends string,
  Separator extends string,
  Samples,
  Decimals,
  Own = Sample<Path, Separator>,
> =
  Own extends `${string}<key>${string}` ? Exclude<Samples & Shape<Path, Separator>, Own>
  : [Decimals] extends [never] ? never
  : Exclude<Decimals & Shape<Path, Separator>, Own>;

type Shape<Path extends string, Separator extends string> = Fill<
  Path,
  Separator,
  string,
  `${number}`
>;

/** One path of the pattern's shape. */
type Sample<Path extends string, Separator extends string> = Fill<Path, Separator, '<key>', '1'>;

/** Puts `Key` in the place of each record key, and `Index` in the place of each number. */
type Fill<
  Path extends string,
  Separator extends string,
  Key extends string,
  Index extends string,
  Done extends string = '',
> =
  Path extends `${infer Name}${Separator}${infer Rest}` ?
    Fill<Rest, Separator, Key, Index, `${Done}${FillOne<Name, Key, Index>}${Separator}`>
  : `${Done}${FillOne<Path, Key, Index>}`;

type FillOne<Name extends string, Key extends string, Index extends string> =
  string extends Name ? Key
  : Name extends `${number}` ? Index
  : Name;
