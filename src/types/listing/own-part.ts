import type { IsAny, ReadonlyKeysOf } from 'type-fest';
import type { List } from '../infer/array-step.js';
import type { HasPrivateMembers } from '../infer/keys.js';
import type { IsBareObject } from '../infer/kind.js';
import type { Anything } from '../quirks/anything.js';

/**
 * A container as `Object.keys` sees it. A type does not say which members are on a prototype, so
 * where there are signs of a class, those that may be there become optional.
 */
export type OwnPart<Node> =
  Anything extends Node ? Node
  : Node extends List ? Node
  : IsBareObject<Node> extends true ? UndeclaredKeys
  : // Only the type of a literal, or a record, fits a record. A class or an interface does not.
  Node extends UndeclaredKeys ? WithZero<Node>
  : // With private members, any public one may be a getter and setter for them.
  HasPrivateMembers<Node> extends true ? Partial<Node> & UndeclaredKeys
  : IsError<Node> extends true ?
    WithOptionalKeys<Node, keyof Error | 'errors' | PrototypeKeys<Node>> & UndeclaredKeys
  : HasMethods<Node> extends false ? WithZero<Node>
  : WithOptionalKeys<Node, PrototypeKeys<Node>>;

type UndeclaredKeys = Record<string, unknown>;

/**
 * The twin of `convertsItself`. A literal's type fits a record and has no index signature. An array
 * with `toJSON` may be a subclass or a store's proxy, so its answer is `boolean`.
 */
export type ConvertsItself<Node> =
  Node extends Converting<unknown> ?
    Node extends List ? boolean
    : [Node, string extends keyof Node ? true : false] extends [UndeclaredKeys, false] ? false
    : true
  : false;

/** What `flatten` lists of its argument. */
export type JsonForm<Root> =
  Root extends Converting<infer Json> ?
    ConvertsItself<Root> extends true ?
      Json extends object ?
        HasOverloads<Root, Json> extends true ?
          object
        : Json
      : object
    : Root
  : Root;

/** Inference sees only the last overload, which in a Mongoose document has none of its fields. */
type HasOverloads<Root, Json> =
  Root extends { toJSON(...args: never): infer Former; toJSON(...args: never): unknown } ?
    [Former, keyof Former] extends [Json, keyof Json] ?
      false
    : true
  : false;

interface Converting<Json> {
  toJSON(...args: never): Json;
}

/** `{ name: string; message: string }` fits `Error` too, but lacks its optional keys. */
type IsError<Node> = [Node, keyof Error] extends [Error, keyof Node] ? true : false;

/** A getter without a setter is `readonly` to the compiler. */
type PrototypeKeys<Node> = MethodKeys<Node> | ReadonlyKeysOf<Node & object>;

// The first test spares most types the second, which goes key by key.
export type HasMethods<Node> =
  [MayBeCallable<Node[keyof Node]>] extends [never] ? false
  : [MethodKeys<Node>] extends [never] ? false
  : true;

type MayBeCallable<Value> =
  Value extends Callable ? Value
  : Callable extends Value ? Value
  : never;

type Callable = (...args: never) => unknown;

// Only a method's parameters are compared both ways, so a callback that takes any is told from one.
type MethodKeys<Node, Key extends keyof Node = keyof Node> =
  Key extends unknown ?
    Node[Key] extends Callable ?
      [IsAnyOrNever<Node[Key]>, (...args: never[]) => never] extends [false, Node[Key]] ?
        Key
      : never
    : never
  : never;

type IsAnyOrNever<Value> =
  IsAny<Value> extends true ? true
  : [Value] extends [never] ? true
  : false;

type WithOptionalKeys<Node, Keys> = Omit<Node, Keys & keyof Node> &
  Partial<Pick<Node, Keys & keyof Node>>;

/** The key 0 of an object is spelt `\0`, which the pattern for a number does not match. */
type WithZero<Node> =
  number extends keyof Node ?
    string extends keyof Node ?
      Node
    : Node & { 0?: Node[number & keyof Node] }
  : Node;
