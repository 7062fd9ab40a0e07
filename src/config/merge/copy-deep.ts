import { isPlainObject, prototypeOf, type Container } from '../../core/data/container.js';
import { copyElements } from '../../core/data/elements.js';
import { copyFields } from '../../write/shallow-copy.js';

interface CopyOptions {
  /** Objects that the caller has made itself, which need no copy. */
  readonly owned?: ReadonlySet<object>;
  readonly keepsFrozen?: boolean;
}

/** A copy that shares no plain object or array with the original. Cycles and instances stay as they are. */
export function copyDeep<Value>(root: Value, { owned, keepsFrozen }: CopyOptions = {}): Value {
  const copies = new Map<object, Container>();
  const copyOf = (value: unknown): unknown => {
    const isList = Array.isArray(value) && Array.isArray(prototypeOf(value));
    if (!isList && !isPlainObject(value)) return value;
    const node = value as Container;
    const copied =
      copies.get(node) ??
      (isList ? (copyElements(value) as unknown as Container)
      : owned?.has(node) ? node
      : copyFields(node));
    copies.set(node, copied);
    return copied;
  };

  const result = copyOf(root);
  // A map's iterator also visits what is added meanwhile, so no depth can overflow the stack.
  for (const [original, copied] of copies) {
    for (const key of [...Object.keys(copied), ...Object.getOwnPropertySymbols(copied)]) {
      if (typeof copied[key] === 'object') copied[key] = copyOf(copied[key]);
    }
    if (keepsFrozen && Object.isFrozen(original)) Object.freeze(copied);
  }
  return result as Value;
}
