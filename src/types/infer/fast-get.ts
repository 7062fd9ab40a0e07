import type { ToInteger } from '../../core/path/integer.js';
import type { Dotted } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Settled } from '../quirks/probe.js';
import type { Special } from '../../core/syntax/scan-type.js';
import type { IsTuple, List } from './array-step.js';
import type { ForbiddenKey, Inherited } from './keys.js';
import type { Leaf } from './kind.js';

// The short route. Most paths are a dotted literal through ordinary objects and arrays, and for
// those the answer is plain indexing. The public types ask here first, and take the full walk only
// for the rest: records, tuples, brackets, keys of some members of a union, generic code and typos.

/** The value at a usual path, and otherwise a type that includes `Unusual`. */
export type UsualValue<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? UsualValue<UsualChild<Node, Name>, Rest>
  : UsualChild<Node, Path>;

/** A leaf, so that further steps give it too. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- only untyped values absorb it
export type Unusual = void;

type UsualChild<Node, Name> =
  Name extends UsualKeys<Node> ? Node[Name] : ChildIfThere<NonNullable<Node>, Name> | undefined;

type ChildIfThere<Node, Name> =
  Name extends UsualKeys<Node> ? Node[Name]
  : [ToInteger<Name>] extends [never] ? Unusual
  : UsualElement<Node>;

type UsualElement<Node> =
  [Node] extends [never] ? Unusual
  : Node extends List ?
    IsTuple<Node> extends false ?
      Node[number]
    : Unusual
  : Unusual;

/** The keys of an ordinary object, and none of anything else. The compiler caches this by type. */
export type UsualKeys<Node> =
  false extends IsOrdinary<Node> ? never
  : Node[] extends never[] ? never
  : keyof Node;

type IsOrdinary<Node> =
  Node extends Leaf | List ? false
  : HasPattern<keyof Node> extends true ? false
  : keyof Node & OddKey extends never ? true
  : false;

/** A key that needs an escape or has rules of its own, or the mark of a narrowing. */
type OddKey = `${string}${Special}${string}` | Inherited | ForbiddenKey | typeof Symbol.species;

/**
 * The key in a table of routes, given the short route's `Result`. It is cached, so all paths to one
 * type share the decision. While the compiler compares two of our types in the abstract it is
 * `'generic'`, which keeps both routes from being unrolled.
 */
export type RouteFor<Result, Syntax> =
  [Syntax] extends [OnceKnown] ?
    {
      concrete: Settled<Result, Syntax> extends 'generic' ? 'full'
      : Unusual extends Result ? 'full'
      : Syntax extends Dotted ? 'short'
      : 'full';
      generic: 'generic';
    }[Genericity<Syntax>]
  : never;
