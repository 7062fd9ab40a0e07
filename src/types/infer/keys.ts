import type { OmitIndexSignature } from 'type-fest';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { IsIdentical } from '../quirks/is-identical.js';

/** The names that every object inherits. */
export type InheritedName = keyof typeof Object.prototype | '__proto__';

/** What an unconstrained type parameter is to a write. A read takes it for `unknown`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it has no keys
export type NoKeys = {};

/** Any object that has the key. */
export type WithKeyOf<Key extends PropertyKey> = { [_ in Key]: unknown };

/** The keys that are spelt out. Few types have index signatures, so most skip the filter. */
export type DeclaredKeys<Node> =
  HasPattern<keyof Node> extends true ? keyof OmitIndexSignature<Node> : keyof Node;

/** Those of some keys that stand for many. */
export type PatternKeys<Key> =
  Key extends string | number ?
    HasPattern<Key> extends true ?
      Key
    : never
  : never;

/** A key as text. Compare keys by this: before TypeScript 7, `Role.Admin & 'admin'` is `never`. */
export type NameOfKey<Key> = Key extends string | number ? `${Key}` : Key;

/** The key of `Node` that a name spells: numeric and enum keys are not plain strings. */
export type KeyNamed<Node, Name> =
  (
    Name extends keyof Node ? Name
    : Name extends `${infer Numeric extends number}` ? NumericKey<Node, Name, Numeric>
    : Name extends `${keyof Node & (string | number)}` ? KeyWithText<keyof Node, Name>
    : never
  ) extends infer Key extends keyof Node ?
    Key
  : never;

type NumericKey<Node, Name, Numeric extends number> =
  // `007` is no number, though it reads as one.
  `${Numeric}` extends Name ?
    Numeric extends keyof Node ?
      Numeric
    : KeyWithText<keyof Node, Name>
  : KeyWithText<keyof Node, Name>;

/** The string enum member, among some keys, whose value is `Name`. */
type KeyWithText<Key, Name> =
  Key extends string ?
    Name extends `${Key}` ?
      Key
    : never
  : never;

/** Whether a class has members that `keyof` does not list. */
export type HasPrivateMembers<Node> = Record<keyof Node, never> extends Node ? false : true;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is what is looked for
export type UntypedKey = any;

/** Whether a key is `any`, or a placeholder that an `any` has filled. */
export type IsAnyKey<Key> =
  // `IsAny`, written out, since every key of a record would pay for the alias.
  0 extends 1 & Key ? true : IsIdentical<Key, `${UntypedKey}`>;
