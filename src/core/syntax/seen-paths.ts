import { CacheLimit } from './cache-limits.js';

/**
 * A test for whether a path has come before, which keeps one byte of its hash and not the path. It
 * is wrong for about one new path in 256, and forgets a path when another takes its place.
 */
export function createSeenTest(): (path: string) => boolean {
  let marks: Uint8Array | undefined;
  return (path) => {
    // FNV-1a.
    let hash = 0x811c9dc5;
    for (let at = 0; at < path.length; at++) {
      hash = Math.imul(hash ^ path.charCodeAt(at), 0x1000193);
    }
    const place = hash & (2 ** CacheLimit.SeenTableBits - 1);
    const mark = hash >>> 24;
    const wasSeen = (marks ??= new Uint8Array(2 ** CacheLimit.SeenTableBits))[place] === mark;
    marks[place] = mark;
    return wasSeen;
  };
}
