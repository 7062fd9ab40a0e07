import type { Leaf } from '../../core/data/leaves.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No } from '../quirks/switch.js';
import type { ArrayStep, List } from './array-step.js';
import type { DeclaredKeys, WithKeyOf, InheritedName, KeyNamed, NoKeys } from './keys.js';
import type { Kind } from './kind.js';
import type { NotFound, OptionalLookup, Lookup, RequiredLookup } from './lookup.js';

/** The twin of `findSlot`: what the key `Name` holds in each member of `Node`. */
export type Step<Node, Name> =
  IsPlainName<Name> extends true ? PlainStep<Node, Name & string> : FullStep<Node, Name>;

/** One known string that no object inherits. An empty object would hold a pattern, or `toString`. */
type IsPlainName<Name> =
  Name extends '__proto__' ? false
  : Name extends string ?
    NoKeys extends WithKeyOf<Name> ?
      false
    : true
  : false;

// The same result as `FullStep`, with the usual case decided first: a key that an object declares.
type PlainStep<Node, Name extends string> =
  Node extends Leaf | List ? FullStep<Node, Name>
  : Node extends WithKeyOf<Name> ? RequiredLookup<Node[Name]>
  : Name extends keyof Node ? LookupUnlessKeyless<Node, Name>
  : FullStep<Node, Name>;

/** `Step` for any key, by the kind of each member. */
type FullStep<Node, Name> =
  Node extends unknown ?
    Kind<Node> extends 'object' ? ObjectStep<Node, Name>
    : Kind<Node> extends 'leaf' ? NotFound
    : Kind<Node> extends 'array' ? ArrayStep<Extract<Node, List>, Name>
    : Lookup<Node, undefined>
  : never;

type ObjectStep<Node, Name> =
  Name extends InheritedName ? InheritedLookup<Node, Name>
  : Name extends keyof Node ? PropertyLookup<Node, Name>
  : [KeyNamed<Node, Name>] extends [never] ? NotFound
  : PropertyLookup<Node, KeyNamed<Node, Name>>;

type PropertyLookup<Node, Key extends keyof Node> =
  HasPattern<Key> extends true ? Lookup<Node[Key], undefined>
  : Node extends WithKeyOf<Key> ? Lookup<Node[Key]>
  : LookupUnlessKeyless<Node, Key>;

type LookupUnlessKeyless<Node, Key extends keyof Node> =
  IsKeyless<Node> extends true ? NotFound : OptionalLookup<Node, Key>;

/** `Record<string, never>` is a way to say that there are no keys. */
type IsKeyless<Node> =
  string extends keyof Node ?
    { concrete: [Node[keyof Node]] extends [never] ? true : false; generic: false }[GenericityNow<
      Node[keyof Node],
      keyof Node
    >]
  : false;

/** `toString` and its like count only as own data, and a method of that name is rarely that. */
type InheritedLookup<Node, Name, Key extends keyof Node = KeyNamed<Node, Name>> =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it gives an enum's value
  Name extends `${DeclaredKeys<Node> & string}` ?
    // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the type of `constructor`
    [Node[Key], Kind<Node[Key]>] extends [Function, 'leaf'] ?
      NotFound
    : PropertyLookup<Node, Key>
  : string extends keyof Node ? Lookup<Node[string & keyof Node], undefined>
  : NotFound;

/** Those of a container's keys that a step finds. */
export type ReadableKeys<Node, Key> =
  [Key & InheritedName] extends [never] ? Key
  : Key extends InheritedName ?
    InheritedLookup<Node, Key> extends NotFound ?
      never
    : Key
  : Key;

/** The members of a union that have the key. */
export type MembersWithKey<Node, Name> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends No ?
      never
    : Node
  : never;
