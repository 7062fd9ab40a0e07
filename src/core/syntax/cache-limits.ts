export const enum CacheLimit {
  Paths = 10_000,
  PathLength = 200,
  /** In all the lists that `pick` and `omit` keep. */
  SelectionKeys = 5000,
  /** So many paths are let in at first sight. Any other is let in at second sight. */
  PathsAtFirstSight = 1000,
  /** A table of 65,536 bytes notes which paths have been seen. */
  SeenTableBits = 16,
}
