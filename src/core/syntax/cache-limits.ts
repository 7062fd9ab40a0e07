export const MAX_CACHED_PATHS = 10_000;
export const MAX_CACHED_LENGTH = 200;

/** In all the lists that `pick` and `omit` keep. */
export const MAX_CACHED_SELECTION_KEYS = 5000;

/** So many paths are let in at first sight. Any other is let in at second sight. */
export const MAX_CACHED_AT_ONCE = 1000;

/** A table of 65,536 bytes notes which paths have been seen. */
export const SEEN_TABLE_BITS = 16;
