/** The keys that no write takes, wherever they stand. */
export type ForbiddenKey = '__proto__';

/** The twin of `ForbiddenKey`. To assign to this key would replace an object's prototype. */
export function isForbiddenKey(key: unknown): key is ForbiddenKey {
  return key === '__proto__';
}
