import { isBranch } from './children.js';
import { isContainer, isObject, isPlainObject, prototypeOf, type Container } from './container.js';
import { tagOf } from './leaves.js';

// How an object shows itself to `JSON.stringify` and to `console.log`.

export const INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export function isError(value: object): boolean {
  return (
    value instanceof Error ||
    (!isPlainObject(value) && !(Symbol.toStringTag in value) && tagOf(value) === 'Error')
  );
}

/** An instance that stands for one value: it has a tag, as a URL or a File has, or its JSON is no object. */
export function isValueObject(node: Container): boolean {
  if (Array.isArray(node) || isPlainObject(node) || isError(node)) return false;
  return (
    Symbol.toStringTag in node ||
    !isBranch(node) ||
    (hasMethod(node, 'toJSON') && !isContainer(shownBy(node, 'toJSON')))
  );
}

/** Whether an object takes over how it is shown. */
export function showsItself(node: Container): boolean {
  return hasMethod(node, 'toJSON') || hasMethod(node, INSPECT);
}

/** Whether `key` is a method by which it does. Copied, that could show what was removed. */
export function isShowingMethod(node: Container, key: PropertyKey): boolean {
  return (key === 'toJSON' || key === INSPECT) && hasMethod(node, key);
}

export function hasMethod(node: Container, name: PropertyKey): boolean {
  return name in node && typeof node[name] === 'function';
}

/** What such a method gives, or `undefined` if it throws. */
export function shownBy(node: Container, method: PropertyKey): unknown {
  try {
    // The key for `toJSON`; the depth and the options for Node's hook.
    return (node[method] as (...parameters: unknown[]) => unknown)(
      ...(method === 'toJSON' ? [''] : [Infinity, {}]),
    );
  } catch {
    return undefined;
  }
}

/** The string, number or boolean that JSON has for a value, if any. A bigint gives its digits. */
export function jsonPrimitiveOf(value: unknown): string | number | boolean | undefined {
  // A buffer's `toJSON` would list every byte.
  const isConverted = isObject(value) && convertsItself(value) && !ArrayBuffer.isView(value);
  const shown = isConverted ? shownBy(value, 'toJSON') : value;
  if (typeof shown === 'string' || typeof shown === 'boolean') return shown;
  if (typeof shown === 'number') return Number.isFinite(shown) ? shown : undefined;
  return typeof shown === 'bigint' ? String(shown) : undefined;
}

/** Whether an instance has `toJSON`, so that its fields may be internals, or hidden. */
export function convertsItself(value: Container): boolean {
  // `Array.prototype` is itself an array, in every realm; a subclass's prototype is not.
  return (
    hasMethod(value, 'toJSON') &&
    !(Array.isArray(value) ? Array.isArray(prototypeOf(value)) : isPlainObject(value))
  );
}
