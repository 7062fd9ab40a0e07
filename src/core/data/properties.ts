import { prototypeOf, type Container } from './container.js';

/** The object in a prototype chain that holds a key. */
export function findOwner(object: object | null, key: PropertyKey): object | null {
  let owner = object;
  while (owner && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** The own or inherited property behind a key. No getter runs. */
export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = findOwner(object, key);
  return owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;
}

/** Gives an object its own key. An assignment would run an inherited setter, or fail on a frozen prototype. */
export function putOwn(object: object, key: PropertyKey, value: unknown): void {
  if (key in object && !Object.hasOwn(object, key)) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    (object as Container)[key] = value;
  }
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Gives an object its own key, which neither a listing nor JSON shows. */
export function putHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: false,
    configurable: true,
  });
}
