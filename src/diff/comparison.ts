import { childKeys, hasElement } from '../core/data/children.js';
import { isObject, isPlainObject, type Container } from '../core/data/container.js';
import { tagOf } from '../core/data/leaves.js';
import { isEnumerable } from '../core/data/properties.js';
import { stuckAt } from '../core/errors/failure.js';
import { assertShallow, assertShort } from '../core/errors/limit-checks.js';
import { Limit } from '../core/path/limits.js';
import type { LeafTest } from '../read/options.js';
import { read } from '../read/step.js';
import { spellKey } from '../wildcards/search/spell-key.js';
import type { AnyChange } from './change.js';

export type Equality = (before: unknown, after: unknown) => unknown;

/** One walk down two objects. It keeps the keys to where it is, and spells them only for a change. */
export class Comparison {
  readonly changes: AnyChange[] = [];
  private readonly keys: PropertyKey[] = [];
  /** The path to the container that is being compared, once a change in it has needed that. */
  private prefix: string | undefined;
  private readonly ancestorsBefore: object[] = [];
  private readonly ancestorsAfter: object[] = [];

  constructor(
    private readonly isKept: LeafTest | undefined,
    private readonly isEqual: Equality | undefined,
  ) {}

  /** Two plain objects, or two arrays of one length. `false` if only a change of the whole can tell how they differ. */
  enter(before: Container, after: Container): boolean {
    const { ancestorsBefore, ancestorsAfter, keys } = this;
    if (ancestorsBefore.includes(before) || ancestorsAfter.includes(after)) {
      throw stuckAt('cycle', keys, '.', after, ' that contains itself');
    }
    assertShallow(keys, '.', after);
    const outer = this.prefix;
    this.prefix = undefined;
    ancestorsBefore.push(before);
    ancestorsAfter.push(after);
    const isInParts =
      Array.isArray(before) ?
        this.compareElements(before, after as unknown as unknown[])
      : this.compareFields(before, after);
    ancestorsBefore.pop();
    ancestorsAfter.pop();
    this.prefix = outer;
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
    if (Object.is(previous, value)) return;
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

    const { changes, isKept } = this;
    const count = changes.length;
    const isInParts = this.enter(previous as Container, value as Container);
    if (isInParts && (changes.length === count || !(isKept?.(previous) || isKept?.(value)))) {
      return false;
    }
    changes.length = count;
    return true;
  }

  private note(op: AnyChange['op'], previous: unknown, value: unknown): void {
    const { keys } = this;
    this.prefix ??= keys.slice(0, -1).reduce<string>((text, key) => `${text}${spellKey(key)}.`, '');
    const path = this.prefix + spellKey(keys.at(-1) as PropertyKey);
    assertShort(path, path.length, Limit.PathLength);
    this.changes.push({ op, path, value, previous });
  }
}

function haveSameTime(one: unknown, other: unknown): boolean {
  return isDate(one) && isDate(other) && Object.is(one.getTime(), other.getTime());
}

/** A date of another realm is known by its tag. */
function isDate(value: unknown): value is Date {
  return (
    value instanceof Date || (isObject(value) && 'getTime' in value && tagOf(value) === 'Date')
  );
}
