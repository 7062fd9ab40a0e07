import type { Opaque } from '../types/kind.js';
import type { Field } from './fields.js';

/**
 * `a.${string}` also matches `a.b.c`, and `a.${number}` also `a.0.1`. The compiler intersects the
 * types of all the patterns that match a key, so a pattern that matches another's keys is `unknown`.
 */
export type Unambiguous<
  All extends Field,
  Separator extends string,
  Samples = Sample<All['path'], Separator>,
> = Widen<
  All,
  Separator,
  Samples,
  Extract<Samples, `${string}${Digit}${Separator}${Digit}${string}`>
>;

type Widen<Each extends Field, Separator extends string, Samples, Decimals> =
  Each extends unknown ?
    // An empty container's path is the start of others, and the likeliest to match them.
    [
      Each['value'],
      Rivals<Each['path'], Sample<Each['path'], Separator>, Samples, Decimals>,
    ] extends [Opaque, never] ?
      Each
    : Field<Each['path']>
  : never;

// Comparing every pattern with every sample would take seconds on a large type.
type Rivals<Path, Own, Samples, Decimals> = Exclude<
  Path & (Own extends `${string}${AnyKey}${string}` ? Samples : Decimals),
  Own
>;

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type AnyKey = '<key>';

/** One path that a pattern matches. */
type Sample<Path extends string, Separator extends string, Done extends string = ''> =
  Path extends `${infer Name}${Separator}${infer Rest}` ?
    Sample<Rest, Separator, `${Done}${SampleKey<Name>}${Separator}`>
  : `${Done}${SampleKey<Path>}`;

type SampleKey<Name extends string> =
  string extends Name ? AnyKey
  : `${number}` extends Name ? '1'
  : Name;
