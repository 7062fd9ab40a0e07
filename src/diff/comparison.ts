import { childKeys, hasElement } from '../core/data/children.js';
import { isObject, isPlainObject, type Container } from '../core/data/container.js';
import { isEnumerable } from '../core/data/properties.js';
import { stuckAt } from '../core/errors/failure.js';
import { assertShallow, assertShort } from '../core/errors/limit-checks.js';
import { Limit } from '../core/path/limits.js';
import type { Keys } from '../core/path/path.js';
import { spellDotted } from '../core/syntax/spell.js';
import type { LeafTest } from '../read/options.js';
import { read } from '../read/step.js';
import type { AnyChange } from './change.js';
import { haveSameTime, type Equality } from './equality.js';

/** To remember that a pair is equal costs more than to compare a few values again. */
const VALUES_WORTH_REMEMBERING = 200;

/** One walk down two objects. It keeps the keys to where it is, and spells them only for a change. */
export class Comparison {
  readonly changes: AnyChange[] = [];
  private keys: PropertyKey[] = [];
  /** The path to each container on the way, as far as a change has needed it. Paths share these. */
  private readonly prefixes: string[] = [''];
  /** Shared objects, as YAML's anchors make them, can be reached by millions of paths. */
  private readonly equalPairs = new Map<object, Set<object>>();
  private comparedValues = 0;
  /** Set while only the fact of a difference is wanted, so that the first one ends the walk. */
  private isWhole = false;
  private differs = false;
  private readonly ancestorsBefore: object[] = [];
  private readonly ancestorsAfter: object[] = [];

  constructor(
    private readonly isKept: LeafTest | undefined,
    private readonly isEqual: Equality | undefined,
  ) {}

  /** Whether `diff` would find no change between two values that stand at `keys`. */
  areSame(keys: Keys, previous: unknown, value: unknown): boolean {
    if (Object.is(previous, value)) return true;
    if (previous === undefined || value === undefined) return false;
    if (!isObject(previous)) return !this.isReplaced(previous, value);
    this.keys = [...keys];
    this.isWhole = true;
    const differs = this.isReplaced(previous, value) || this.differs;
    this.isWhole = this.differs = false;
    return !differs;
  }

  /** Two plain objects, or two arrays of one length. `false` if only a change of the whole can tell how they differ. */
  enter(before: Container, after: Container): boolean {
    const { ancestorsBefore, ancestorsAfter, keys, prefixes } = this;
    if (ancestorsBefore.includes(before) || ancestorsAfter.includes(after)) {
      throw stuckAt('cycle', keys, '.', after, ' that contains itself');
    }
    assertShallow(keys, '.', after);
    ancestorsBefore.push(before);
    ancestorsAfter.push(after);
    const isInParts =
      Array.isArray(before) ?
        this.compareElements(before, after as unknown as unknown[])
      : this.compareFields(before, after);
    ancestorsBefore.pop();
    ancestorsAfter.pop();
    if (keys.length && prefixes.length > keys.length) prefixes.pop();
    return isInParts;
  }

  private compareFields(before: Container, after: Container): true {
    const keysBefore = Object.keys(before);
    const keysAfter = Object.keys(after);
    // Most objects keep their keys in order, and then no key needs to be looked up.
    let isSameOrder = keysBefore.length === keysAfter.length;
    for (let index = 0; index < keysBefore.length; index++) {
      const key = keysBefore[index] as string;
      const isInPlace = key === keysAfter[index];
      isSameOrder &&= isInPlace;
      this.compare(
        key,
        before[key],
        isInPlace || isEnumerable(after, key) ? after[key] : undefined,
      );
    }
    if (isSameOrder) return true;
    for (const key of keysAfter) {
      if (!isEnumerable(before, key)) this.compare(key, undefined, after[key]);
    }
    return true;
  }

  private compareElements(before: unknown[], after: unknown[]): boolean {
    // A sparse array can be billions long, so from its first hole on only its keys are visited.
    let index = 0;
    for (
      ;
      index < before.length && hasElement(before, index) && hasElement(after, index);
      index++
    ) {
      if (!this.compareElement(index, before[index], after[index])) return false;
    }
    if (index === before.length) return true;
    const rest = [
      ...new Set([...childKeys(before as never), ...childKeys(after as never)] as number[]),
    ];
    return rest
      .filter((each) => each >= index)
      .sort((left, right) => left - right)
      .every((each) => this.compareElement(each, read(before, [each]), read(after, [each])));
  }

  /** To add or remove an element would move the others, in a JSON Patch as in `unset`. */
  private compareElement(index: number, previous: unknown, value: unknown): boolean {
    if ((previous === undefined) !== (value === undefined)) return false;
    this.compare(index, previous, value);
    return true;
  }

  private compare(key: PropertyKey, previous: unknown, value: unknown): void {
    this.comparedValues++;
    if (Object.is(previous, value) || this.differs) return;
    this.keys.push(key);
    if (previous === undefined) this.note('add', previous, value);
    else if (value === undefined) this.note('remove', previous, value);
    else if (this.isReplaced(previous, value)) this.note('replace', previous, value);
    this.keys.pop();
  }

  /** Notes the changes inside two containers, unless they are to count as one. */
  private isReplaced(previous: unknown, value: unknown): boolean {
    const areLists = Array.isArray(previous) && Array.isArray(value);
    if (areLists && previous.length !== value.length) return true;
    if (!areLists && !(isPlainObject(previous) && isPlainObject(value))) {
      return !haveSameTime(previous, value) && !this.isEqual?.(previous, value);
    }

    return this.isReplacedContainer(previous as Container, value as Container);
  }

  private isReplacedContainer(before: Container, after: Container): boolean {
    const { changes, equalPairs, comparedValues, isKept } = this;
    if (equalPairs.size && equalPairs.get(before)?.has(after)) return false;
    const count = changes.length;
    const isInParts = this.enter(before, after);
    if (isInParts && changes.length === count && !this.differs) {
      if (this.comparedValues - comparedValues >= VALUES_WORTH_REMEMBERING) {
        equalPairs.set(before, (equalPairs.get(before) ?? new Set<object>()).add(after));
      }
      return false;
    }
    if (isInParts && !(isKept?.(before) || isKept?.(after))) return false;
    changes.length = count;
    return true;
  }

  private note(op: AnyChange['op'], previous: unknown, value: unknown): void {
    this.differs = this.isWhole;
    if (this.isWhole) return;
    const { keys, prefixes } = this;
    const segmentAt = (depth: number): string =>
      spellDotted(keys[depth] as string | number, 'pattern');
    for (let depth = prefixes.length; depth < keys.length; depth++) {
      prefixes.push(`${prefixes[depth - 1] as string}${segmentAt(depth - 1)}.`);
    }
    const path = (prefixes[keys.length - 1] as string) + segmentAt(keys.length - 1);
    assertShort(path, path.length, Limit.PathLength);
    this.changes.push({ op, path, value, previous });
  }
}
