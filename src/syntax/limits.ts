/** Segments in a path, and levels of nesting. */
export const MAX_DEPTH = 1000;

export const MAX_PATH_LENGTH = 100_000;

/** How many empty slots a write may leave in front of an index. */
export const MAX_ARRAY_GAP = 1000;

// The cache of parsed paths: its entries, their length, and the share of misses that it takes in.
export const MAX_CACHED_PATHS = 10_000;
export const MAX_CACHED_LENGTH = 200;
export const CACHE_ADMISSION_RATE = 0.01;
