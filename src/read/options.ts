import { isObject } from '../core/data/container.js';
import { USUAL_ID_KEYS, type IdKeys } from '../core/data/row-ids.js';
import { misuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import { read } from './step.js';

export type LeafTest = (value: unknown) => unknown;

export type LeafOption<Leaf> = Unnamed<{
  /** Return `true` to keep an object or an array whole. It is not called for the root. */
  leaf?: ((value: unknown) => value is Leaf) | undefined;
}>;

/** `Syntax`, with the type that a guard holds for if one was given. `Array.isArray` forgets readonly arrays. */
export type WithLeafOption<Syntax, Leaf> = Syntax &
  ([Leaf] extends [never] ? unknown
  : { leaf: unknown[] extends Leaf ? Leaf | readonly unknown[] : Leaf });

/** What `rows.map(flatten)` passes as a second argument. A literal number there is a mistake. */
export type MapIndex<Position> = number extends Position ? Position : never;

export function withoutMapIndex(options: unknown): unknown {
  return typeof options === 'number' ? undefined : options;
}

export function optionNamed(options: unknown, name: string): unknown {
  if (options == null) return undefined;
  return isObject(options) && !Array.isArray(options) ?
      read(options, [name])
    : misuse('The options are an object');
}

export function flagIn(options: unknown, name: string): boolean | undefined {
  const flag = optionNamed(options, name);
  return flag === undefined || typeof flag === 'boolean' ?
      flag
    : misuse(`The option ${name} is a boolean`);
}

export function leafTestIn(options: unknown): LeafTest | undefined {
  const leaf = optionNamed(options, 'leaf');
  if (leaf === undefined || typeof leaf === 'function') return leaf as LeafTest | undefined;
  return misuse(`The option leaf is a function, not ${kindOf(leaf)}`);
}

export function idKeysIn(options: unknown): IdKeys {
  const id = optionNamed(options, 'id');
  if (id === undefined) return USUAL_ID_KEYS;
  const named: unknown[] = Array.isArray(id) ? id : [id];
  if (named.every((key) => typeof key === 'string')) return [...named, ...USUAL_ID_KEYS];
  return misuse('The option id is the name of a key, or an array of such names');
}
