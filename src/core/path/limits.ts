// A const enum is inlined in the build, where constants would stay variables in a user's bundle.
export const enum Limit {
  /** Segments in a path, and levels of nesting. */
  Depth = 1000,
  PathLength = 100_000,
  /** How many holes a write may leave in front of an index. */
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- equal by chance
  ArrayHoles = 1000,
  /** How many holes all the keys of one patch may leave. */
  PatchHoles = 1_000_000,
  /** From this length on, a key is long. */
  LongKeyLength = 16_384,
  /** How many long keys of one length a call may make. */
  AlikeLongKeys = 256,
  /** Once getters and proxies have made up so many objects, a copy checks that the data has an end. */
  ComputedObjects = 2000,
  /** Arrays inside one another in parsed pairs, or in a merged change. Each takes many frames of the stack. */
  NestedRows = 100,
  /** Settings that `envNames` lists, and values in one file. Shared objects can make more than memory holds. */
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- equal by chance
  Settings = 100_000,
  /** Characters of a path in a message. */
  ShownLength = 130,
  /** Problems that one message lists. */
  ShownProblems = 20,
}
