export type Container = Record<PropertyKey, unknown>;

/** Whether a path may enter a value. The twin of `Leaf`. */
export function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || prototype === null || !isBuiltIn(value, prototype);
}

/** Whether a value is what a literal or `JSON.parse` makes, in any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Container {
  if (!isContainer(value) || Array.isArray(value)) return false;
  const prototype = prototypeOf(value);
  return prototype === null || prototypeOf(prototype) === null;
}

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** Each built-in leaf inherits one of these. Without one, a class is a container whatever its tag. */
const BUILT_IN_MEMBERS = ['getTime', 'exec', 'has', 'then', 'byteLength'];

function isBuiltIn(value: object, prototype: object): boolean {
  if (!BUILT_IN_MEMBERS.some((name) => name in prototype)) return false;
  // Another realm's built-in, or a stand-in such as MobX's map, is known only by its tag.
  const tag = tagOf(value);
  return (
    ArrayBuffer.isView(value) ||
    tag === 'SharedArrayBuffer' ||
    [Date, RegExp, Map, Set, WeakMap, WeakSet, Promise, ArrayBuffer].some(
      (type) => value instanceof type || tag === type.name,
    )
  );
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
