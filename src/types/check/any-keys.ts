import type { IsAny } from 'type-fest';
import type { Leaf } from '../../core/data/leaves.js';
import type { List } from '../infer/array-step.js';
import type { IsAnyKey, UntypedKey } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { Step } from '../infer/step.js';
import type { No } from '../quirks/switch.js';

// A key of the type `any` passes for every key, and so switches the check off from there on.

/** Why the strict entry refuses a path that has such a key, or `never`. */
export type AnyKeyError<Root, Path, Separator extends string, Keys = KeysWithAny<Path, Separator>> =
  Keys extends List ?
    IsAny<Keys[number]> extends true ?
      IsOpenAtAny<Root, Keys> extends true ?
        never
      : 'a key of this path is any, and cannot be checked; give it a type, or wrap the path in dynamic()'
    : never
  : never;

/** The scanner would take an `any` for every text at once, so this only splits. */
type KeysWithAny<Path, Separator extends string, Done extends unknown[] = []> =
  IsAny<Path> extends true ? [...Done, Path]
  : Path extends List ? Path
  : Path extends `${infer Head}${Separator}${infer Rest}` ?
    KeysWithAny<Rest, Separator, [...Done, ...SplitBrackets<Head>]>
  : [...Done, ...SplitBrackets<Path>];

type SplitBrackets<Text> =
  IsAnyKey<Text> extends true ? [UntypedKey]
  : Text extends `${infer Head}[${infer Inside}]${infer Rest}` ?
    [
      ...(Head extends '' ? [] : [Head]),
      Unquoted<Inside>,
      ...(Rest extends '' ? [] : SplitBrackets<Rest>),
    ]
  : [Text];

type Unquoted<Text> =
  IsAnyKey<Text> extends true ? UntypedKey
  : Text extends `"${infer Key}"` | `'${infer Key}'` ? Key
  : Text;

/** Whether each such key meets a record or an array, and each other key is found. */
type IsOpenAtAny<Node, Keys> =
  Keys extends readonly [infer Key, ...infer Rest] ?
    IsAny<Key> extends true ?
      false extends IsOpen<Node> ?
        false
      : IsOpenAtAny<Step<Node, string>['read'] | Step<Node, `${number}`>['read'], Rest>
    : Step<Node, Key extends number ? `${Key}` : Key>['found'] extends No ? false
    : IsOpenAtAny<Step<Node, Key extends number ? `${Key}` : Key>['read'], Rest>
  : true;

type IsOpen<Node> =
  Node extends null | undefined ? never
  : Kind<Node> extends 'untyped' ? true
  : Node extends Leaf ? false
  : number extends keyof Node ? true
  : string extends keyof Node ? true
  : false;
