import { refuse } from '../errors/failure.js';
import { kindOf } from '../errors/wording.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import { parse } from '../syntax/parse.js';

/**
 * What `parsePointer` returns: a literal list for a literal pointer.
 *
 * @example
 * ```ts
 * type Keys = ParsedPointer<'/rows/0/a~1b'>; // is ['rows', 0, 'a/b']
 * ```
 */
export type ParsedPointer<Pointer extends string> =
  Pointer extends '' ? []
  : HasPattern<Pointer> extends true ? (string | number)[]
  : Pointer extends `/${infer Rest}` ? SplitPointer<Rest, []>
  : (string | number)[];

type SplitPointer<Text extends string, Done extends PropertyKey[]> =
  Text extends `${infer Head}/${infer Rest}` ? SplitPointer<Rest, [...Done, DecodePointerKey<Head>]>
  : [...Done, DecodePointerKey<Text>];

/** `a~1b` gives `a/b`. */
type DecodePointerKey<Text extends string, Done extends string = ''> =
  [Text, Done] extends ['0', ''] ? 0
  : Text extends `${infer Head}~${infer Code}${infer Rest}` ?
    DecodePointerKey<Rest, `${Done}${Head}${Code extends '1' ? '/' : '~'}`>
  : `${Done}${Text}`;

/**
 * The parameter type of `parsePointer`: `Pointer` itself, unless it is known to be malformed.
 *
 * @example
 * ```ts
 * type Fine = ValidPointer<'/a'>; // is '/a'
 * parsePointer('a/b'); // error: a JSON Pointer is empty or starts with '/'
 * ```
 */
export type ValidPointer<Pointer extends string> =
  [Pointer] extends [OnceKnown] ?
    {
      concrete: [PointerError<Pointer>] extends [never] ? Pointer : PointerError<Pointer>;
      generic: Pointer;
    }[Genericity<Pointer>]
  : Pointer;

type PointerError<Pointer extends string> =
  Pointer extends '' ? never
  : HasPattern<Pointer> extends true ? never
  : Pointer extends `/${string}` ? PointerEscapeError<Pointer>
  : Refusal<"a JSON Pointer is empty or starts with '/'">;

type PointerEscapeError<Text> =
  Text extends `${string}~${infer Rest}` ?
    Rest extends `${0 | 1}${string}` ?
      PointerEscapeError<Rest>
    : Refusal<"in a JSON Pointer, '~' is written '~0'">
  : never;

/**
 * Splits a JSON Pointer (RFC 6901) into its keys. As in `parsePath`, `0` becomes a number and every
 * other key stays a string.
 *
 * @throws `PathError` if the pointer is malformed.
 * @example
 * ```ts
 * parsePointer('/rows/0/a~1b'); // => ['rows', 0, 'a/b']
 * get({ db: { port: 5432 } }, parsePointer('/db/port')); // => 5432
 * ```
 */
export function parsePointer<const Pointer extends string>(
  pointer: ValidPointer<Pointer>,
): ParsedPointer<Pointer>;
export function parsePointer(pointer: unknown): PropertyKey[] {
  if (typeof pointer !== 'string') refuse([], `Expected a JSON Pointer, got ${kindOf(pointer)}`);
  return parse(pointer, { separator: '/', scan: scanPointer });
}

function scanPointer(pointer: string): PropertyKey[] | number {
  const position = pointer.search(/^[^/]|~(?![01])/);
  if (position >= 0) return position;
  // In this order, or `~01` would become a slash.
  const decode = (text: string): string => text.replaceAll('~1', '/').replaceAll('~0', '~');
  return pointer
    .split('/')
    .slice(1)
    .map((text) => (text === '0' ? 0 : decode(text)));
}
