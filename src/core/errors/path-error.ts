import type { AnyPath, Keys } from '../path/path.js';

type Reason =
  | 'malformed'
  | 'limit'
  | 'missing'
  | 'leaf'
  | 'index'
  | 'readonly'
  | 'unsafe'
  | 'callback'
  | 'conflict'
  | 'cycle'
  | 'usage';

interface Details {
  reason: Reason;
  path: AnyPath;
  reached: Keys;
  key?: PropertyKey | undefined;
  cause?: unknown;
}

// Registered, so that the ESM and CommonJS builds, which each have the class, share the mark.
const MARK = /* @__PURE__ */ Symbol.for('surepath.PathError');

/**
 * The error that every function throws. Its message says where the path failed and what kind of
 * value was there. It never shows the value itself.
 *
 * @example
 * ```ts
 * const config: { db: { host: string } | null } = JSON.parse('{"db":null}');
 * try {
 *   getOrThrow(config, 'db.host');
 * } catch (error) {
 *   if (!(error instanceof PathError)) throw error;
 *   [error.reason, error.reached, error.key]; // => ['leaf', ['db'], 'host']
 * }
 * ```
 */
export class PathError extends Error {
  override name = 'PathError';
  /** Why it failed. */
  declare readonly reason: Reason;
  /** The path as it was given; from a scoped view, the full path. */
  declare readonly path: AnyPath;
  /** The keys walked before the failure. */
  declare readonly reached: Keys;
  /** The key that failed, if the failure has one. */
  declare readonly key: PropertyKey | undefined;

  constructor(message: string, details: Details) {
    super(message, details);
    Object.assign(this, details);
    Object.defineProperty(this, MARK, { value: true });
  }

  /** Also true for an error from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A bundler renames a class that mentions itself, and Node would then print `_PathError`.
    const isSubclass = Object.getPrototypeOf(this) !== Error;
    return isSubclass ? super[Symbol.hasInstance](value) : MARK in Object(value);
  }
}
