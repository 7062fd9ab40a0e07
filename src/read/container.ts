export type Container = Record<PropertyKey, unknown>;

/** Whether a path may enter a value. The twin of `Leaf`. */
export function isContainer(value: unknown): value is Container {
  return (
    typeof value === 'object' &&
    !!value &&
    // Plain objects are most of all data. The tag is slow, but also holds for another realm's objects.
    (value.constructor === Object ||
      !/ (Date|RegExp|(Weak)?(Map|Set)|Promise|\w+Array|\w*ArrayBuffer|DataView)]/.test(
        Object.prototype.toString.call(value),
      ))
  );
}
