import { INSPECT } from '../../core/data/appearance.js';
import { prototypeOf } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import type { Contents } from '../search/contents.js';
import { cannotCopy, type Whereabouts } from './cannot-copy.js';

/** Whether a collection is just what its kind says. A subclass may have state, or hide what it holds. */
export function isBareCollection({ source, kind }: Contents): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototypeOf(source), Symbol.toStringTag);
  return tag?.value === kind && !Object.hasOwn(source, 'toJSON') && !Object.hasOwn(source, INSPECT);
}

/** An empty one comes first, so that a cycle can lead back to it. */
export function startCollection(contents: Contents, where: Whereabouts): object {
  if (!isBareCollection(contents)) {
    throw cannotCopy(contents.source, where, 'of a class of its own, which a copy would break');
  }
  const { constructor } = prototypeOf(contents.source) as { constructor: new () => object };
  return new constructor();
}

export function fillCollection(
  copied: object,
  contents: Contents,
  changes: { replaced: ReadonlyMap<PropertyKey, unknown>; gone?: ReadonlySet<PropertyKey> },
  where: Whereabouts,
): void {
  const { replaced, gone } = changes;
  const { keys, kind, fields, firstField } = contents;
  const valueAt = (slot: number): unknown =>
    replaced.has(slot) ? replaced.get(slot) : contents[slot];

  for (const [slot, key] of keys.entries()) {
    if (gone?.has(slot)) continue;
    if (kind === 'Set') (copied as Set<unknown>).add(valueAt(slot));
    else if (kind === 'Map') {
      (copied as Map<unknown, unknown>).set(valueAt(keys.length + slot), valueAt(slot));
    } else if (!append(copied, key, valueAt(slot))) {
      throw cannotCopy(contents.source, where, 'that cannot hold the new value');
    }
  }
  for (const [index, field] of fields.entries()) {
    if (!gone?.has(firstField + index)) putOwn(copied, field, valueAt(firstField + index));
  }
}

/** The error of `Headers` quotes the value, and so is not passed on. */
function append(copied: object, name: unknown, value: unknown): boolean {
  try {
    (copied as { append(name: unknown, value: unknown): void }).append(name, value);
    return true;
  } catch {
    return false;
  }
}
