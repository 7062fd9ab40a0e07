// What `Paths` needs of a union of containers. The compiler caches these by type, wherever it
// occurs; and where the keys are plain, they treat a union as one object and skip most keys.
import type { Primitive } from 'type-fest';
import type { Inherited } from '../infer/keys.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Suspect } from '../../core/syntax/escape.js';
import type { Entries, Entry } from './entries.js';

/** The members of a type that can be entered; `unknown` if it is untyped. */
export type Containers<Value, Leaf> = 0 extends 1 & Value ? unknown : Exclude<Value, Leaf>;

/** Every key, as a path spells it. */
export type Spellings<Node, Syntax extends SyntaxOptions> =
  HasPlainKeys<Node, Syntax> extends true ? AllKeys<Node> & string
  : [Node] extends [object] ? Entries<Node, Syntax>['spelt'] & string
  : string;

/** An `Entry` for each key that leads to containers. */
export type Branches<Node, Leaf, Syntax extends SyntaxOptions> =
  HasPlainKeys<Node, Syntax> extends true ? ToBranch<PlainEntries<Node>, Leaf>
  : [Node] extends [object] ? ToBranch<Entries<Node, Syntax>, Leaf>
  : never;

type ToBranch<Child extends Entry<unknown>, Leaf> =
  Child extends unknown ? Branch<Child['spelt'] & string, Containers<Child['value'], Leaf>> : never;

type Branch<Spelt, Node> = [Node] extends [never] ? never : Entry<Spelt, Node>;

/** A union of objects to look any key up in. It gives `undefined` for the members that lack the key. */
export type Padded<Node> = Node & Absent;

interface Absent {
  [key: string]: undefined;
}

/** The `undefined` that a read adds if a member of `Value` is a `Leaf`, and so has no keys. */
export type Gap<Value, Leaf = undefined> = Value extends Leaf ? undefined : never;

export type AllKeys<Node> = Node extends object ? keyof Node : symbol;

/** Whether each key is one string that a path spells as it is, and that is no inherited name. */
export type HasPlainKeys<
  Node,
  Syntax extends SyntaxOptions,
  Key extends PropertyKey = AllKeys<Node>,
> =
  [Key] extends [string] ?
    HasPattern<Key> extends true ? false
    : [Overlap<Key, Suspect<Syntax>> | (Key & (Inherited | '0'))] extends [never] ? true
    : false
  : false;

// One pattern at a time, to stay under the compiler's limit on a product of unions.
type Overlap<Key, Pattern> = Pattern extends unknown ? Key & Pattern : never;

type PlainEntries<Node> =
  [AllKeys<Node>] extends [keyof Node] ? ObjectEntries<Node, keyof Node & AllKeys<Node>>
  : ObjectEntries<Node, keyof Node> | OwnEntries<Node, Exclude<AllKeys<Node>, keyof Node>>;

/** For the keys that only some members of a union have. */
type OwnEntries<Node, Key> = Node extends unknown ? ObjectEntries<Node, keyof Node & Key> : never;

type ObjectEntries<Node, Key extends keyof Node> =
  Node[Key] extends Primitive ? never : NonPrimitiveEntries<Node, Key>;

type NonPrimitiveEntries<Node, Key extends keyof Node> =
  Key extends unknown ?
    Node[Key] extends Primitive ?
      never
    : Entry<Key, Node[Key]>
  : never;
