/**
 * Whether a union has gained no member. The first test takes look-alikes for one type, and spares
 * most unions the second, which is quadratic if they differ.
 */
export type HasSameMembers<Before, After> =
  [Each<After>] extends [Each<Before>] ? IsSame<Before, After> : false;

// A union drops a repeat of the very same type, and of no other. A structural test such as
// `IsEqual` gives up, and says yes, on deeply nested instances of one generic type.
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they defer the conditions */
export type IsSame<Type, Other> =
  (<Probe>() => Probe extends Type | Other ? 1 : 0) extends (
    <Probe>() => Probe extends Type ? 1 : 0
  ) ?
    true
  : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

type Each<Member> = Member extends unknown ? Invariant<Member> : never;

interface Invariant<in out Member> {
  member: Member;
}
