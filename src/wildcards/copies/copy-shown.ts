import { isError, isShowingMethod, showsItself } from '../../core/data/appearance.js';
import { enumerableSymbols, hiddenNames } from '../../core/data/children.js';
import { prototypeOf, type Container } from '../../core/data/container.js';
import { findProperty, isEnumerable, putHidden, putOwn } from '../../core/data/properties.js';
import { showAlike } from './show-alike.js';

// One rule for the copy of any object: it keeps each own field, and lists only those that the
// original's JSON had. The others are there, but not enumerable.

const NONE: ReadonlySet<PropertyKey> = /* @__PURE__ */ new Set();

/** A plain object, or an error for an error. What is left out is not read. */
export function copyShown(node: Container, leftOut = NONE): Container {
  const copied = isError(node) ? blankError(node, leftOut) : {};
  const names = Object.keys(node);
  for (const name of names) if (!leftOut.has(name)) putOwn(copied, name, node[name]);
  for (const key of enumerableSymbols(node)) if (!leftOut.has(key)) putOwn(copied, key, node[key]);
  for (const name of hiddenNames(node, names)) {
    if (!leftOut.has(name)) putHidden(copied, name, node[name]);
  }

  if (showsItself(node)) {
    for (const key of Reflect.ownKeys(copied)) {
      if (isShowingMethod(node, key)) Reflect.deleteProperty(copied, key);
    }
    showAlike(copied, node, Reflect.ownKeys(copied));
  }
  return copied;
}

/** Replaces a field of a copy, which stays as listed or hidden as it was. A new one was inherited, and so not shown. */
export function replaceField(copied: object, key: PropertyKey, value: unknown): void {
  if (Array.isArray(copied) || Object.hasOwn(copied, key)) putOwn(copied, key, value);
  else putHidden(copied, key, value);
}

/** Only a real error is logged as one. */
function blankError(error: Container, leftOut: ReadonlySet<PropertyKey>): Container {
  const blank = Object.setPrototypeOf(new Error(), bareClassOf(error)) as Container;
  delete blank.stack;
  // These may be getters, or belong to a class that the copy does not keep.
  for (const key of ['stack', 'name', 'message']) {
    if (!isEnumerable(error, key) && !leftOut.has(key)) putHidden(blank, key, error[key]);
  }
  return blank;
}

/** An error's class, or the nearest above it, that has no member which could need the original. */
function bareClassOf(error: object): object {
  let bare: object | undefined;
  for (
    let level = prototypeOf(error);
    level && level !== Error.prototype;
    level = prototypeOf(level)
  ) {
    const isBare = Reflect.ownKeys(level).every(
      (key) =>
        ['constructor', 'name', 'message'].includes(key as string) &&
        !findProperty(level, key)?.get,
    );
    bare = isBare ? (bare ?? level) : undefined;
  }
  return bare ?? Error.prototype;
}
