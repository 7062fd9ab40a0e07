// A check must also work inside generic code, but a conditional type on a type parameter is deferred,
// and accepts nothing meanwhile. An indexed type is different: the compiler resolves it through the
// constraint of its index. So a choice is written as a table, and a yes or no as a key of that table.
//
//   <Flag extends Yes>(): Flag extends No ? 1 : 2 => 2;  // may be refused
//   <Flag extends Yes>(): Switch<1, 2>[Flag] => 2;       // accepted

/** As `No | Yes` is `Yes`, one yes among the members of a union is enough. */
export type Yes = number;

export type No = 0;

/** A table to index with `No` or `Yes`. */
export type Switch<IfNo, IfYes> = { 0: IfNo } & { [yes: number]: IfYes };

/** A table that turns `No` into `Yes`, and back. */
export type Not = Switch<Yes, No>;
