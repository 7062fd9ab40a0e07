// The leaves, for the runtime and the types. The editor asks the compiler about `Leaf` and `Opaque`.
import type { Primitive } from 'type-fest';

const LEAF_CLASSES = [Date, RegExp, Map, Set, WeakMap, WeakSet, Promise, ArrayBuffer];

/** Each of those inherits one of these. Without one, a class is a container whatever its tag. */
const LEAF_MEMBERS = ['getTime', 'exec', 'has', 'then', 'byteLength'];

/** What no path enters. */
export type Leaf =
  | Primitive
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a property can be declared void
  | void
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- covers classes too
  | Function
  | (typeof LEAF_CLASSES)[number]['prototype']
  /* eslint-disable @typescript-eslint/no-explicit-any -- under some `lib` settings, a collection of `unknown` fits no other */
  | ReadonlyMap<any, any>
  | ReadonlySet<any>
  /* eslint-enable @typescript-eslint/no-explicit-any */
  | ArrayBufferLike
  | ArrayBufferView;

/** Whether an instance is a `Leaf`. */
export function isBuiltInLeaf(value: object, prototype: object): boolean {
  if (!LEAF_MEMBERS.some((name) => name in prototype)) return false;
  // Another realm's built-in, or a stand-in such as MobX's map, is known only by its tag.
  const tag = tagOf(value);
  return (
    ArrayBuffer.isView(value) ||
    tag === 'SharedArrayBuffer' ||
    LEAF_CLASSES.some((type) => value instanceof type || tag === type.name)
  );
}

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** What is never listed or searched, though a path may name a key of a DOM node or a `Blob`. */
export type Opaque = Leaf | DomNode | BlobLike;

// Interfaces, because the compiler looks through a literal type each time a union with it is passed on.
interface DomNode {
  nodeType: number;
  cloneNode: (...args: never) => unknown;
}

interface BlobLike {
  size: number;
  arrayBuffer: (...args: never) => unknown;
}

/** Whether an instance that is no leaf is `Opaque`. */
export function isOpaque(value: object): boolean {
  const isDomNode = 'cloneNode' in value && 'nodeType' in value;
  const isBlob = 'arrayBuffer' in value && 'size' in value;
  return isDomNode || isBlob;
}
