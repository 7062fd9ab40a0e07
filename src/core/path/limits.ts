/** Segments in a path, and levels of nesting. */
export const MAX_DEPTH = 1000;

/** Once getters and proxies have made up so many objects, a copy checks that the data has an end. */
export const MANY_COMPUTED = 2000;

export const MAX_PATH_LENGTH = 100_000;

/** How many holes a write may leave in front of an index. */
export const MAX_ARRAY_GAP = 1000;

/** How many holes all the keys of one patch may leave. */
export const MAX_PATCH_GAPS = 1_000_000;

export const LONG_KEY_LENGTH = 16_384;

/** How many long keys of one length `flatten` or `unflatten` may make. */
export const MAX_ALIKE_LONG_KEYS = 256;

/** Characters of a path in a message. */
export const MAX_SHOWN = 130;
