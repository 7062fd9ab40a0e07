export const MAX_CACHED_PATHS = 10_000;
export const MAX_CACHED_LENGTH = 200;

/** So many paths are let in at first sight, and one more for each hit. */
export const FREE_PLACES = 1000;

/** Past that, one miss in so many. A prime, so that a loop seldom keeps step with it. */
export const ADMISSION_INTERVAL = 61;
