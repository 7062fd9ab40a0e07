export type Container = Record<PropertyKey, unknown>;

// Tags, unlike `instanceof`, also hold for objects from another realm.
const LEAF_TAG = / (Date|RegExp|(Weak)?(Map|Set)|Promise|(Shared)?ArrayBuffer)]/;

/** Whether a path may enter a value. The twin of `Leaf`. */
export function isContainer(value: unknown): value is Container {
  return (
    typeof value === 'object' &&
    value !== null &&
    // Plain objects are most of all data, and reading the tag is slow.
    (value.constructor === Object ||
      !(ArrayBuffer.isView(value) || LEAF_TAG.test({}.toString.call(value))))
  );
}
