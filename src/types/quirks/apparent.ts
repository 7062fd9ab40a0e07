// A property access sees through a type parameter, but `keyof` and mapped types stay generic, so a
// refused path in generic code would print our lookups instead of a message. When the compiler
// infers the source of a mapped type, it copies the properties that a property access would see.
// That copy is a known type, on which the ordinary check can run. See probe.ts for `Trigger`.
//
//   With `T extends { a: 1 }`, both `Apparent<T, true>` and `Apparent<Partial<T>, true>` have the key `a`.

import type { Probe, GenericityNow, ValueOf } from './probe.js';

/** A type parameter's constraint, a generic mapped type's members, and any other type itself. */
export type Apparent<Node, Trigger, Unconstrained = unknown> = Unboxed<
  ValueOf<
    | (Node extends unknown ? ApparentBox<Node, Trigger, Unconstrained> : never)
    | { value: Box<never> },
    Trigger
  >
>;

/** Holds the apparent type of one member, for `ValueOf` to read. */
interface ApparentBox<in out Node, in out Trigger, in out Unconstrained> {
  value: Box<
    GenericityNow<Node, Trigger> extends 'concrete' ? Node
    : ApparentMembers<Node, Trigger, Unconstrained>
  >;
}

/** Inference would drop a member of a union that is a subtype of another. It keeps these apart. */
interface Box<in out Node> {
  node: Node;
}

/** The types in a union of boxes. */
type Unboxed<Boxes> = Boxes[keyof Boxes];

/** The properties that a property access sees on a generic type. */
type ApparentMembers<Node, Trigger, Unconstrained> =
  Probe<Node, Trigger> extends { probe: Mirror<infer Members> } | object ?
    unknown extends Members ?
      Unconstrained
    : { [Key in keyof Members]: Apparent<Members[Key], Trigger, Members[Key]> }
  : never;

/** Inferring its argument copies a type's properties. */
type Mirror<Members> = { [Key in keyof Members]: Members[Key] };
