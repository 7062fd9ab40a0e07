// A hover or an error prints the name of an alias, which tells a user nothing if it is one of ours.
// The compiler gives the name only to a type that is written directly as the alias's body. One
// that is taken out of a tuple has none, and is printed in full.
//
//   type Named = { a: 1 } | { b: 1 };           // printed as `Named`
//   type Shown = Unnamed<{ a: 1 } | { b: 1 }>;  // printed as `{ a: 1 } | { b: 1 }`

export type Unnamed<Type> = [Type][0];
