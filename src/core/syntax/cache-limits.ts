export const enum CacheLimit {
  Paths = 10_000,
  PathLength = 200,
  /** In all the lists that `pick` and `omit` keep. */
  SelectionKeys = 5000,
  /** The paths of a longer list of changes seldom come again, and would push the app's own out. */
  Changes = 100,
  /** So many paths are let in at first sight. Any other is let in at second sight. */
  PathsAtFirstSight = 1000,
  /** A table of 65,536 bytes notes which paths have been seen. */
  SeenTableBits = 16,
}
