// What `Paths` needs of a union of containers. The compiler caches these by type, wherever it
// occurs; and where the keys are plain, they treat a union as one object and skip most keys.
import type { Primitive } from 'type-fest';
import type { InheritedName } from '../infer/keys.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { MayNeedEscape, Star } from '../../core/syntax/escape.js';
import type { Entries, Entry } from './entries.js';

/** The members of a type that can be entered; `unknown` if it is untyped. */
export type Containers<Value, Leaf> =
  // `IsAny`, written out, since every value of a listing would pay for the alias.
  0 extends 1 & Value ? unknown : Exclude<Value, Leaf>;

/** Every key, as a path spells it. */
export type SegmentsIn<Node, Syntax extends SyntaxOptions> =
  HasPlainKeys<Node, Syntax> extends true ? AllKeys<Node> & string
  : [Node] extends [object] ? Entries<Node, Syntax>['segment'] & string
  : string;

/** An `Entry` for each key that leads to containers. */
export type Branches<Node, Leaf, Syntax extends SyntaxOptions> =
  HasPlainKeys<Node, Syntax> extends true ? EntryToBranch<PlainEntries<Node>, Leaf>
  : [Node] extends [object] ? EntryToBranch<Entries<Node, Syntax>, Leaf>
  : never;

type EntryToBranch<Child extends Entry<unknown>, Leaf> =
  Child extends unknown ? BranchIfAny<Child['segment'] & string, Containers<Child['value'], Leaf>>
  : never;

type BranchIfAny<Segment, Node> = [Node] extends [never] ? never : Entry<Segment, Node>;

/** A union of objects to look any key up in. It gives `undefined` for the members that lack the key. */
export type Padded<Node> = Node & UndefinedKeys;

export interface UndefinedKeys {
  [key: string]: undefined;
}

/** The `undefined` that a read adds if a member of `Value` is a `Leaf`, and so has no keys. */
export type UndefinedIfLeaf<Value, Leaf = undefined> = Value extends Leaf ? undefined : never;

export type AllKeys<Node> = Node extends object ? keyof Node : symbol;

/** Whether each key is one string that a path spells as it is, and that is no inherited name. */
export type HasPlainKeys<
  Node,
  Syntax extends SyntaxOptions,
  Key extends PropertyKey = AllKeys<Node>,
> =
  [Key] extends [string] ?
    HasPattern<Key> extends true ? false
    : [
      KeysMatching<Key, MayNeedEscape<Syntax>> | (`${Key}` & (InheritedName | '0' | Star)),
    ] extends [never] ?
      true
    : false
  : false;

// One pattern at a time, to stay under the compiler's limit on a product of unions.
type KeysMatching<Key, Pattern> = Pattern extends unknown ? Key & Pattern : never;

/** An `Entry` for each key that holds more than primitives. */
type PlainEntries<Node> =
  [AllKeys<Node>] extends [keyof Node] ? ObjectEntries<Node, keyof Node & AllKeys<Node>>
  : ObjectEntries<Node, keyof Node> | PerMemberEntries<Node, Exclude<AllKeys<Node>, keyof Node>>;

/** For the keys that only some members of a union have. */
type PerMemberEntries<Node, Key> =
  Node extends unknown ? ObjectEntries<Node, keyof Node & Key> : never;

type ObjectEntries<Node, Key extends keyof Node> =
  Node[Key] extends Primitive ? never : NonPrimitiveEntries<Node, Key>;

type NonPrimitiveEntries<Node, Key extends keyof Node> =
  Key extends unknown ?
    Node[Key] extends Primitive ?
      never
    : Entry<Key, Node[Key]>
  : never;
