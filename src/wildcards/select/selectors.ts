import type { Dynamic } from '../../types/check/dynamic.js';
import { refuse } from '../../core/errors/failure.js';
import { kindOf } from '../../core/errors/wording.js';
import type { AnyPath } from '../../core/path/path.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';

/** An argument of `pick` or `omit` after the object: a path, or a list of paths. */
export type Selector = Unnamed<
  string | readonly (string | readonly PropertyKey[])[] | (readonly PropertyKey[] & Dynamic)
>;

/** The arguments after the first selector. */
export type MoreSelectors = readonly Selector[];

/** The paths of all the arguments, as one list. */
export type PathList<First, More> =
  More extends readonly [] ? SelectorAsList<First> : AppendSelectors<More, SelectorAsList<First>>;

type AppendSelectors<More, Done extends readonly AnyPath[]> =
  More extends readonly string[] ? [...Done, ...More]
  : More extends readonly [infer Next, ...infer Rest] ?
    AppendSelectors<Rest, [...Done, ...SelectorAsList<Next>]>
  : [...Done, ...SelectorAsList<More[number & keyof More]>[number][]];

type SelectorAsList<Argument> =
  [Argument] extends [readonly AnyPath[]] ? Argument
  : [Argument] extends [string] ? [Argument]
  : PathsInSelector<Argument>[];

type PathsInSelector<Argument> =
  Argument extends string ? Argument
  : Argument extends readonly AnyPath[] ? Argument[number]
  : Argument extends Dynamic ? string & Dynamic
  : string;

/** The runtime's `PathList`. */
export function pathList(selectors: readonly unknown[]): readonly AnyPath[] {
  if (selectors.length === 1) return asList(selectors[0]);
  return selectors.flatMap((selector) => [...asList(selector)]);
}

function asList(selector: unknown): readonly AnyPath[] {
  if (typeof selector === 'string') return [selector];
  if (Array.isArray(selector)) return selector as AnyPath[];
  return refuse([], `Expected a path or an array of paths, got ${kindOf(selector)}`);
}
