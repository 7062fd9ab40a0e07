// A listing must stop where a type recurs, and not where one only looks like an earlier one. Every
// structural test gives up, and says yes, on deeply nested instances of one generic type. A union,
// though, drops a repeat of the very same type and of no other, at any depth.
//
//   interface A { id: 1 }  interface B { id: 1 }
//   IsSame<A, A>  // true
//   IsSame<A, B>  // false

import type { IsIdentical } from './is-identical.js';

export type IsSame<Type, Other> = IsIdentical<Type | Other, Type>;

/** Includes `true` if `Type` is the very same as a member of `Union`. */
export type IsAmong<Type, Union> = Union extends unknown ? IsSame<Type, Union> : never;

/** Whether a type has several members, however alike they are. */
export type HasSeveralMembers<Type, Whole = Type> =
  Type extends unknown ?
    IsSame<Type, Whole> extends true ?
      false
    : true
  : never;
