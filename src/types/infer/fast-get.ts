import type { Leaf } from '../../core/data/leaves.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { Dotted } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { SpecialChar } from '../../core/syntax/scan-type.js';
import type { IsTuple, List } from './array-step.js';
import type { ForbiddenKey, InheritedName } from './keys.js';

// The fast path. Most paths are a dotted literal through ordinary objects and arrays, and for
// those the answer is plain indexing. The public types ask here first, and take the full walk only
// for the rest: records, tuples, brackets, keys of some members of a union, generic code and typos.

/** The value at a path through ordinary types, and otherwise a type that includes `NeedsFullWalk`. */
export type FastGet<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? FastGet<FastChild<Node, Name>, Rest>
  : FastChild<Node, Path>;

/** A leaf, so that further steps give it too. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- only untyped values absorb it
export type NeedsFullWalk = void;

type FastChild<Node, Name> =
  Name extends FastKeys<Node> ? Node[Name]
  : FastChildOfNonNull<NonNullable<Node>, Name> | undefined;

type FastChildOfNonNull<Node, Name> =
  Name extends FastKeys<Node> ? Node[Name]
  : [ToInteger<Name>] extends [never] ? NeedsFullWalk
  : FastElement<Node>;

type FastElement<Node> =
  [Node] extends [never] ? NeedsFullWalk
  : Node extends List ?
    IsTuple<Node> extends false ?
      Node[number]
    : NeedsFullWalk
  : NeedsFullWalk;

/** The keys of an ordinary object, and none of anything else. The compiler caches this by type. */
export type FastKeys<Node> =
  false extends IsOrdinaryObject<Node> ? never
  : Node[] extends never[] ? never
  : keyof Node;

type IsOrdinaryObject<Node> =
  Node extends Leaf | List ? false
  : HasPattern<keyof Node> extends true ? false
  : keyof Node & SpecialKey extends never ? true
  : false;

/** A key that needs an escape or has rules of its own, or the mark of a narrowing. */
type SpecialKey =
  `${string}${SpecialChar}${string}` | InheritedName | ForbiddenKey | typeof Symbol.species;

/**
 * `'fast'` or `'full'`, given the fast path's `Result`. It is cached, so all paths to one
 * type share the decision. While the compiler compares two of our types in the abstract it is
 * `'generic'`, which keeps both from being unrolled.
 */
export type FastOrFull<Result, Syntax> =
  [Syntax] extends [OnceKnown] ?
    {
      concrete: GenericityNow<Result, Syntax> extends 'generic' ? 'full'
      : NeedsFullWalk extends Result ? 'full'
      : Syntax extends Dotted ? 'fast'
      : 'full';
      generic: 'generic';
    }[Genericity<Syntax>]
  : never;
