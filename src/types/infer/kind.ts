import type { Primitive } from 'type-fest';

/** What no path enters. The twin of `isContainer`. */
export type Leaf =
  | Primitive
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a property can be declared void
  | void
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- covers classes too
  | Function
  | Date
  | RegExp
  /* eslint-disable @typescript-eslint/no-explicit-any -- under some `lib` settings, a collection of `unknown` fits no other */
  | ReadonlyMap<any, any>
  | ReadonlySet<any>
  | WeakMap<any, any>
  | WeakSet<any>
  /* eslint-enable @typescript-eslint/no-explicit-any */
  | Promise<unknown>
  | ArrayBufferLike
  | ArrayBufferView;

/** Sorts one member of a union. The compiler caches this, so each type is sorted once. */
export type Kind<Node> =
  0 extends 1 & Node ? 'untyped'
  : Node extends Leaf ? 'leaf'
  : Node extends readonly unknown[] ? 'array'
  : Node extends object ? 'object'
  : // Found by elimination: without `strict`, `unknown` extends every all-optional type.
    'untyped';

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

/** Whether a member is `object` itself, which says nothing of the keys that a listing will find. */
export type IsBareObject<Node> =
  Node extends object ?
    [keyof Node, object] extends [never, Node] ?
      string extends Node ?
        false
      : true
    : false
  : false;
