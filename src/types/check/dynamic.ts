import type { IsAny } from 'type-fest';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Expecting, Keys } from '../../core/path/path.js';
import type { Apparent } from '../quirks/apparent.js';
import type { IsIdentical } from '../quirks/is-identical.js';
import type { Unnamed } from '../quirks/unnamed.js';

/**
 * Marks the result of `dynamic`. It exists only in the types.
 *
 * @example
 * ```ts
 * const field: string & Dynamic = dynamic('user.name');
 * set({}, field, 'Ada'); // => { user: { name: 'Ada' } }
 * ```
 */
export interface Dynamic {
  // Not a unique symbol, of which the ESM and CommonJS declarations would each have their own.
  readonly '~dynamic': true;
}

/**
 * Switches the compile-time check off for a path that is not known until the program runs. A read
 * then returns `unknown`, and a write takes any value. The checks at run time stay on.
 *
 * You can also pass it a patch, a layer for `merge`, or changes for `applyChanges`.
 *
 * @example
 * ```ts
 * set({}, dynamic('rows.0.id'), 1); // => { rows: [{ id: 1 }] }
 * has({ name: 'Ada' }, dynamic('name.length')); // => false
 * ```
 */
export function dynamic<Path extends DynamicArgument, Trigger = true>(
  path: Path,
  // Through `Apparent`, the result is not generic even if the path is.
): Apparent<DynamicResult<Path>, Trigger> & Dynamic {
  return path as never;
}

/** After a wrong argument `Path` is its whole constraint, which must not cause a second error. */
type DynamicResult<Path> =
  IsIdentical<Path, DynamicArgument> extends true ? string : DynamicBase<Path>;

/** What a path or a patch is widened to. */
type DynamicBase<Path> =
  Path extends string ? string
  : Path extends readonly unknown[] ? Keys
  : IsAny<Path> extends true ? never
  : object;

/** Any object but a list, which must be one of keys, or of what `applyChanges` takes. */
type PatchOrChanges = Unnamed<
  (object & { readonly [Symbol.iterator]?: never }) | readonly { readonly path: string }[]
>;

type DynamicArgument = Unnamed<
  | Expecting<'a string, a key list or changes; write a key that may be a number as [key]'>
  | PatchOrChanges
>;

/** Whether nothing but the mark is known. Keys that were written beside a spread one are checked under the strict entry. */
export type IsAllDynamic<Given> =
  Given extends string | Keys ? true
  : Given extends Dynamic ? IfStrict<[keyof Given] extends [keyof Dynamic] ? true : false, true>
  : false;
