// The compiler infers nothing from an indexed type, and forgets the name of an alias that resolves
// at once. A user's declarations would then spell out our internals, until memory runs out. A
// conditional type on a type parameter is deferred even if its test is always true. Until then it
// keeps its alias, and the compiler infers from both branches, also the one that is never taken.
//
//   type Checked<Path> = [Path] extends [OnceKnown] ? Table[…] : Path;
//   declare function take<const Path>(path: Checked<Path>): Path;
//   take('a');  // 'a'

/** Every type extends this, so `[Type] extends [OnceKnown]` only waits until `Type` is known. */
export type OnceKnown = unknown;
