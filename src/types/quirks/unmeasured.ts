// Two instances of one alias are compared by their type arguments alone, so a path that was checked
// for `'set'` could never pass as one checked for `'setIn'`. If an argument goes through a template,
// the compiler distrusts a "no" from that shortcut, and compares the two types in full.
//
//   type Checked<Path, Rules extends string> = [Path] extends [OnceKnown] ? SegmentTable<Unmeasured<Rules>>[…] : Path;

/** `Name` itself. */
export type Unmeasured<Name extends string> = `${Name}`;
