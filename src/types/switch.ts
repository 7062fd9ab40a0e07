/**
 * A table to index with `0` or `number`. On a type parameter a conditional type is deferred and
 * accepts nothing, but a lookup resolves through the parameter's constraint.
 */
export type Switch<IfZero, IfNumber> = { 0: IfZero } & { [flag: number]: IfNumber };

/**
 * `'concrete'` for a known type, `'generic'` for a type parameter. The condition is always true, but
 * while it is deferred its constraint is both branches, and `0 | number` is `number`.
 */
export type Genericity<Type> = Switch<'concrete', 'generic'>[[Type] extends [unknown] ? 0 : number];
