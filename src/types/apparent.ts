import type { Kind, Leaf } from './kind.js';
import type { Genericity } from './switch.js';

// What a property access sees in generic code, worked out at once instead of being deferred.
// With `T extends { a: { b: 1 } }`, both `T` and `Readonly<T>` appear as `{ a: { b: 1 } }`.
//
// Each type here takes a `Trigger`: any type that is known only at the call, such as the path.
// It is deferred until then, or it would be worked out for its own type parameters.

/** `Schema`, with what a path of these tokens passes through replaced by what it appears as. */
export type ApparentAlong<Schema, Tokens, Unconstrained> =
  Tokens extends [infer Here, ...infer After] ?
    WithChildren<Apparent<Schema, Here, Unconstrained>, After, Unconstrained>
  : Schema;

type WithChildren<Node, After, Unconstrained> =
  After extends [] ? Node
  : Node extends Leaf ? Node
  : Kind<Node> extends 'untyped' ? Node
  : { [Key in keyof Node]: ApparentAlong<Node[Key], After, Unconstrained> };

/** What an unconstrained type parameter is to a write. A read takes it for `unknown`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it has no keys
export type NoKeys = {};

/** A type parameter's constraint, a generic mapped type's members, and any other type itself. */
export type Apparent<Node, Trigger, Unconstrained = unknown> = Unboxed<
  ValueOf<
    | (Node extends unknown ? Appearance<Node, Trigger, Unconstrained> : never)
    | { value: Box<never> },
    Trigger
  >
>;

interface Appearance<in out Node, in out Trigger, in out Unconstrained> {
  value: Box<
    Settled<Node, Trigger> extends 'concrete' ? Node : MembersOf<Node, Trigger, Unconstrained>
  >;
}

/** Inference would drop a member of a union that is a subtype of another. It keeps these apart. */
interface Box<in out Node> {
  node: Node;
}

type Unboxed<Boxes> = Boxes[keyof Boxes];

/** `Genericity`, as a plain `'concrete'` or `'generic'` that a conditional type can branch on. */
export type Settled<Type, Trigger> = ValueOf<Answers[Genericity<Type>], Trigger> & keyof Answers;

type Answers = {
  concrete: { value: 'concrete' };
  generic: { value: 'generic' };
};

// Inference reads the properties of an intersection through the constraints of its parts. Inside an
// object type nothing counts as generic, and `| object` makes the test true, so neither is deferred.
type ValueOf<Holder, Trigger> =
  Probe<Holder, Trigger> extends { probe: { value: infer Value } } | object ? Value : never;

type MembersOf<Node, Trigger, Unconstrained> =
  Probe<Node, Trigger> extends { probe: Mirror<infer Members> } | object ?
    unknown extends Members ?
      Unconstrained
    : { [Key in keyof Members]: Apparent<Members[Key], Trigger, Members[Key]> }
  : never;

type Probe<Type, Trigger> = Trigger extends unknown ? { probe: Type & object } : never;

type Mirror<Members> = { [Key in keyof Members]: Members[Key] };
