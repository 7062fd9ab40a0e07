import { assertShort } from '../errors/limit-checks.js';
import type { Route } from '../path/path.js';

/** The route to `inner` from where `scope` starts. It is spelt as a string if both are, alike. */
export function join(scope: Route, inner: Route): Route {
  const { separator } = scope;
  const keys = [...scope.keys, ...inner.keys];
  const path = joinText(scope, inner) ?? [...keys];
  assertShort(path, keys.length);
  return { path, keys, separator };
}

function joinText(
  { path: outer, separator }: Route,
  { path: inner, separator: innerSeparator }: Route,
): string | undefined {
  if (typeof outer !== 'string' || typeof inner !== 'string' || separator !== innerSeparator) {
    return undefined;
  }
  return inner.startsWith('[') ? outer + inner : outer + separator + inner;
}
