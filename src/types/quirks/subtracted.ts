// `Exclude<F | undefined, undefined>` stays `Exclude<F, undefined>` for a type parameter, and is not
// the `F` that a wrapper's result names. Inference to a union first strikes out the members that
// both sides share, and leaves the rest as they are. See probe.ts for the object and the `Trigger`.
//
//   Subtracted<F | undefined, undefined, true>  // F

/** A union without one of its members, also where the others are generic. */
export type Subtracted<Union, Member, Trigger> =
  (Trigger extends unknown ? { union: Union } : never) extends (
    { union: infer Rest | Member } | object
  ) ?
    Rest
  : never;
