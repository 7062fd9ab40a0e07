import { USUAL_ID_KEYS, type IdKeys } from '../core/data/row-ids.js';
import { refuse } from '../core/errors/failure.js';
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
export type MapIndex<Position> =
  Position extends number ?
    number extends Position ?
      Position
    : never
  : Position;

/** Anything but an object is taken for no options, such as the index that `map` passes. */
export function optionNamed(options: unknown, name: string): unknown {
  return read(options, [name]);
}

export function leafTestIn(options: unknown): LeafTest | undefined {
  const leaf = optionNamed(options, 'leaf');
  if (leaf === undefined || typeof leaf === 'function') return leaf as LeafTest | undefined;
  return refuse([], `The option leaf is a function, not ${kindOf(leaf)}`);
}

export function idKeysIn(options: unknown): IdKeys {
  const id = optionNamed(options, 'id');
  if (id === undefined) return USUAL_ID_KEYS;
  const named: unknown[] = Array.isArray(id) ? id : [id];
  if (named.every((key) => typeof key === 'string')) return [...named, ...USUAL_ID_KEYS];
  return refuse([], 'The option id is the name of a key, or an array of such names');
}
