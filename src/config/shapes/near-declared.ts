import { indexNearKeys, type NearKeyFinder } from './near-key-index.js';
import type { Shape } from './shape.js';

const finders = /* @__PURE__ */ new WeakMap<Shape, NearKeyFinder>();

/** The key of a shape that a typo was probably meant to be. */
export function nearDeclared(shape: Shape, typo: string): string | undefined {
  const finder = finders.get(shape) ?? indexNearKeys([...shape.declared().keys()]);
  finders.set(shape, finder);
  return finder(typo);
}
