import { hasMethod, shownBy } from '../core/data/appearance.js';
import { unlistedKeys } from '../core/data/children.js';
import { collectionKindOf, entriesOf, type CollectionKind } from '../core/data/collections.js';
import { isObject, isPlainObject, prototypeOf, type Container } from '../core/data/container.js';
import { isOpaque, tagOf } from '../core/data/leaves.js';
import { isEnumerable } from '../core/data/properties.js';
import { Limit } from '../core/path/limits.js';

interface Pair {
  readonly one: Container;
  readonly other: Container;
  readonly depth: number;
  /** What a getter gives is often new, and its getters could go on for ever. */
  readonly isComputed: boolean;
}

/** Compares the values that `diff` does not enter by what they hold. If nothing shows that two are equal, they differ. */
export class ValueComparison {
  /** The pairs that are equal if all those that wait are. Values often share parts, or contain themselves. */
  private readonly assumed = new Map<object, Set<object>>();
  private readonly waiting: Pair[] = [];
  private depth = 0;
  private isComputed = false;

  areEqual(one: Container, other: Container): boolean {
    let pair: Pair | undefined = { one, other, depth: 0, isComputed: false };
    for (; pair; pair = this.waiting.pop()) {
      ({ depth: this.depth, isComputed: this.isComputed } = pair);
      if (pair.depth < Limit.Depth && this.mayBeEqual(pair.one, pair.other)) continue;
      this.assumed.clear();
      this.waiting.length = 0;
      return false;
    }
    return true;
  }

  /** Two objects are put off, so that no depth can overflow the stack. */
  private pair(one: unknown, other: unknown, isComputed = this.isComputed): boolean {
    if (Object.is(one, other)) return true;
    if (!isObject(one) || !isObject(other)) return false;
    const partners = this.assumed.get(one) ?? new Set<object>();
    if (partners.has(other)) return true;
    this.assumed.set(one, partners.add(other));
    this.waiting.push({ one, other, depth: this.depth + 1, isComputed });
    return true;
  }

  private mayBeEqual(one: Container, other: Container): boolean {
    if (isBareDate(one) && isBareDate(other)) return this.haveSameTime(one, other);
    if (prototypeOf(one) !== prototypeOf(other)) return false;
    if (Array.isArray(one)) {
      return Array.isArray(other) && one.length === other.length && this.pairFields(one, other);
    }
    return isPlainObject(other) ? this.pairFields(one, other) : this.pairInsides(one, other);
  }

  /** For two instances of one class. */
  private pairInsides(one: Container, other: Container): boolean {
    const bytes = bytesOf(one);
    if (bytes) return haveSameBytes(bytes, bytesOf(other));
    const kind = collectionKindOf(one);
    if (kind) return this.pairEntries(one, other, kind) && this.pairFields(one, other);

    const tag = tagOf(one);
    if (tag === 'Date') return this.haveSameTime(one, other);
    if (tag === 'RegExp') {
      return (
        one.source === other.source && one.flags === other.flags && this.pairFields(one, other)
      );
    }
    return this.pairInstances(one, other, tag);
  }

  private haveSameTime(one: Container, other: Container): boolean {
    const timeOf = (date: Container): unknown => shownBy(date, 'getTime');
    const time = timeOf(one);
    return time !== undefined && Object.is(time, timeOf(other)) && this.pairFields(one, other);
  }

  /** Private state shows only in the JSON and the getters. A built-in, which has a tag, is mostly that. */
  private pairInstances(one: Container, other: Container, tag: string): boolean {
    const converts = hasMethod(one, 'toJSON');
    const json = converts ? shownBy(one, 'toJSON') : undefined;
    const showsState =
      converts ?
        json !== undefined && (!isPlainObject(json) || hasKeys(json) || hasKeys(one))
      : tag === 'Error' || (tag === 'Object' && hasKeys(one));
    return (
      showsState &&
      !isOpaque(one) &&
      this.pairFields(one, other) &&
      (!converts || this.pair(json, shownBy(other, 'toJSON'))) &&
      (this.isComputed || this.pairGetters(one, other))
    );
  }

  private pairFields(one: Container, other: Container): boolean {
    const keysOf = (node: Container): PropertyKey[] => [
      ...Object.keys(node),
      ...unlistedKeys(node),
    ];
    const keys = keysOf(one);
    return (
      keys.length === keysOf(other).length &&
      keys.every(
        (key) =>
          Object.hasOwn(other, key) &&
          isEnumerable(one, key) === isEnumerable(other, key) &&
          this.pair(one[key], other[key]),
      )
    );
  }

  private pairGetters(one: Container, other: Container): boolean {
    return gettersOf(one).every((key) => this.pair(attempt(one, key), attempt(other, key), true));
  }

  /** A map's or a set's order does not count, but for the objects among its keys that only one side has. */
  private pairEntries(one: object, other: object, kind: CollectionKind): boolean {
    let [ours, theirs] = [entriesOf(one, kind), entriesOf(other, kind)];
    if (ours.length !== theirs.length) return false;
    if (kind === 'Map' || kind === 'Set') {
      const unmatched = new Map(theirs);
      const shared = ours.filter(([key]) => unmatched.has(key));
      if (!shared.every(([key, value]) => this.pair(value, unmatched.get(key)))) return false;
      ours = ours.filter(([key]) => !unmatched.delete(key));
      theirs = [...unmatched];
    }
    return ours.every(
      ([key, value], index) =>
        this.pair(key, theirs[index]?.[0]) && this.pair(value, theirs[index]?.[1]),
    );
  }
}

/** A date of any realm, and of no subclass. */
function isBareDate(value: Container): boolean {
  return (
    'getTime' in value &&
    tagOf(value) === 'Date' &&
    Object.hasOwn(prototypeOf(value) ?? {}, 'getTime')
  );
}

function hasKeys(object: object): boolean {
  return Object.keys(object).length > 0;
}

/** Those of its classes, and its own that are not listed. */
function gettersOf(instance: object): string[] {
  const names: string[] = [];
  for (let level = instance; prototypeOf(level); level = prototypeOf(level) as object) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (Object.getOwnPropertyDescriptor(level, name)?.get) names.push(name);
    }
  }
  return names;
}

function attempt(instance: Container, getter: string): unknown {
  try {
    return instance[getter];
  } catch {
    return undefined;
  }
}

function bytesOf(value: object): Uint8Array | undefined {
  const isView = ArrayBuffer.isView(value);
  if (!isView && !('byteLength' in value && tagOf(value).endsWith('ArrayBuffer'))) return undefined;
  // A buffer that has been transferred takes no view.
  if (!(value as ArrayBuffer).byteLength) return new Uint8Array();
  return isView ?
      new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

function haveSameBytes(one: Uint8Array, other: Uint8Array | undefined): boolean {
  return one.length === other?.length && one.every((byte, index) => byte === other[index]);
}
