import type { HasPattern } from '../quirks/has-pattern.js';
import type { Settled } from '../quirks/probe.js';
import type { No } from '../quirks/switch.js';
import type { ArrayStep, List } from './array-step.js';
import type { DeclaredKeys, Holding, Inherited, KeyNamed, NoKeys } from './keys.js';
import type { Kind, Leaf } from './kind.js';
import type { NoSlot, OptionalSlot, Slot, SureSlot } from './lookup.js';

/** The twin of `findSlot`: what the key `Name` holds in each member of `Node`. */
export type Step<Node, Name> =
  IsPlainName<Name> extends true ? PlainStep<Node, Name & string> : FullStep<Node, Name>;

/** One known string that no object inherits. An empty object would hold a pattern, or `toString`. */
type IsPlainName<Name> =
  Name extends '__proto__' ? false
  : Name extends string ?
    NoKeys extends Holding<Name> ?
      false
    : true
  : false;

// The same result as `FullStep`, with the usual case decided first: a key that an object declares.
type PlainStep<Node, Name extends string> =
  Node extends Leaf | List ? FullStep<Node, Name>
  : Node extends Holding<Name> ? SureSlot<Node[Name]>
  : Name extends keyof Node ? MaybeSlot<Node, Name>
  : FullStep<Node, Name>;

type FullStep<Node, Name> =
  Node extends unknown ?
    Kind<Node> extends 'object' ? ObjectStep<Node, Name>
    : Kind<Node> extends 'leaf' ? NoSlot
    : Kind<Node> extends 'array' ? ArrayStep<Extract<Node, List>, Name>
    : Slot<Node, undefined>
  : never;

type ObjectStep<Node, Name> =
  Name extends Inherited ? InheritedSlot<Node, Name>
  : Name extends keyof Node ? PropertySlot<Node, Name>
  : [KeyNamed<Node, Name>] extends [never] ? NoSlot
  : PropertySlot<Node, KeyNamed<Node, Name>>;

type PropertySlot<Node, Key extends keyof Node> =
  HasPattern<Key> extends true ? Slot<Node[Key], undefined>
  : Node extends Holding<Key> ? Slot<Node[Key]>
  : MaybeSlot<Node, Key>;

type MaybeSlot<Node, Key extends keyof Node> =
  IsKeyless<Node> extends true ? NoSlot : OptionalSlot<Node, Key>;

/** `Record<string, never>` is a way to say that there are no keys. */
type IsKeyless<Node> =
  string extends keyof Node ?
    { concrete: [Node[keyof Node]] extends [never] ? true : false; generic: false }[Settled<
      Node[keyof Node],
      keyof Node
    >]
  : false;

/** `toString` and its like count only as own data, and a method of that name is rarely that. */
type InheritedSlot<Node, Name> =
  Name extends DeclaredKeys<Node> & keyof Node ?
    // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the type of `constructor`
    [Node[Name], Kind<Node[Name]>] extends [Function, 'leaf'] ?
      NoSlot
    : PropertySlot<Node, Name>
  : string extends keyof Node ? Slot<Node[string & keyof Node], undefined>
  : NoSlot;

/** Those of a container's keys that a step finds. */
export type ReadableKeys<Node, Key> =
  [Key & Inherited] extends [never] ? Key
  : Key extends Inherited ?
    InheritedSlot<Node, Key> extends NoSlot ?
      never
    : Key
  : Key;

/** The members of a union that have the key. */
export type Owners<Node, Name> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends No ?
      never
    : Node
  : never;
