import { childKeys, hasElement } from '../core/data/children.js';
import { isObject, isPlainObject, type Container } from '../core/data/container.js';
import { isEnumerable } from '../core/data/properties.js';
import { distinctIds, type IdKeys } from '../core/data/row-ids.js';
import { stuckAt } from '../core/errors/failure.js';
import { assertShallow, assertShort } from '../core/errors/limit-checks.js';
import { Limit } from '../core/path/limits.js';
import type { Keys } from '../core/path/path.js';
import { spellDotted } from '../core/syntax/spell.js';
import type { LeafTest } from '../read/options.js';
import { read } from '../read/step.js';
import type { AnyChange } from './change.js';
import { ChangedRows } from './changed-rows.js';
import type { Equality } from './equality.js';
import type { RowNote } from './row-note.js';
import { ValueComparison } from './same-value.js';

/** To remember that a pair is equal costs more than to compare a few values again. */
const VALUES_WORTH_REMEMBERING = 200;

interface Options {
  readonly idKeys: IdKeys;
  readonly isKept?: LeafTest | undefined;
  readonly isEqual?: Equality | undefined;
}

/** One walk down two objects. It keeps the keys to where it is, and spells them only for a change. */
export class Comparison {
  private readonly changes: AnyChange[] = [];
  private keys: PropertyKey[] = [];
  /** The path to each container on the way, as far as a change has needed it. Paths share these. */
  private readonly prefixes: string[] = [''];
  /** Shared objects, as YAML's anchors make them, can be reached by millions of paths. */
  private readonly equalPairs = new Map<object, Set<object>>();
  private comparedValues = 0;
  private values: ValueComparison | undefined;
  /** Set while only the fact of a difference is wanted, so that the first one ends the walk. */
  private isWhole = false;
  private differs = false;
  private readonly ancestorsBefore: object[] = [];
  private readonly ancestorsAfter: object[] = [];
  /** How many keys lead to the innermost row, or 0 outside all arrays. */
  private rowDepth = 0;
  /** The keys of the changes in the rows on the way, each from its row down. */
  private readonly keysInRows: Keys[] = [];

  constructor(private readonly options: Options) {}

  changesBetween(before: Container, after: Container): AnyChange[] {
    this.keys = [];
    if (before !== after) this.enter(before, after);
    return this.changes.splice(0);
  }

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
  private enter(before: Container, after: Container): boolean {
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
    const rows = new ChangedRows(before, after, this.keys.length, this.options);
    // A sparse array can be billions long, so from its first hole on only its keys are visited.
    let index = 0;
    for (
      ;
      index < before.length && hasElement(before, index) && hasElement(after, index);
      index++
    ) {
      const previous = before[index];
      const value = after[index];
      if (Object.is(previous, value)) this.comparedValues++;
      else if (!this.compareElement(rows, index, previous, value)) return false;
    }
    if (index < before.length) {
      const keys = [...childKeys(before as never), ...childKeys(after as never)] as number[];
      const rest = [...new Set(keys)].filter((each) => each >= index);
      for (const each of rest.sort((left, right) => left - right)) {
        const [previous, value] = [read(before, [each]), read(after, [each])];
        if (!this.compareElement(rows, each, previous, value)) return false;
      }
    }
    return !rows.hasMovedRow(this.isSameRow);
  }

  /** With a walk of its own, since this one is under way. */
  private readonly isSameRow = (row: unknown, other: unknown): boolean =>
    new Comparison({ idKeys: this.options.idKeys }).areSame(this.keys, row, other);

  /** Compares one element, and notes its row in its changes. `false` if the array must be one change. */
  private compareElement(
    rows: ChangedRows,
    index: number,
    previous: unknown,
    value: unknown,
  ): boolean {
    // To add or remove an element would move the others, in a JSON Patch as in `unset`.
    if ((previous === undefined) !== (value === undefined)) return false;
    const { changes, keys, keysInRows, rowDepth } = this;
    const firstChange = changes.length;
    const firstKeys = keysInRows.length;
    this.rowDepth = keys.length + 1;
    this.compare(index, previous, value);
    this.rowDepth = rowDepth;
    if (changes.length === firstChange) return true;

    const note = rows.noteFor(index, keysInRows.splice(firstKeys));
    if (!note) return false;
    if (rowDepth) keysInRows.push([...keys.slice(rowDepth), index]);
    for (let at = firstChange; at < changes.length; at++) {
      const change = changes[at] as AnyChange;
      change.rows = Object.hasOwn(change, 'rows') ? [note, ...(change.rows as RowNote[])] : [note];
    }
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
      return !this.holdSame(previous, value) && !this.options.isEqual?.(previous, value);
    }

    return this.isReplacedContainer(previous as Container, value as Container);
  }

  private holdSame(previous: unknown, value: unknown): boolean {
    if (!isObject(previous) || !isObject(value)) return false;
    return (this.values ??= new ValueComparison()).areEqual(previous, value);
  }

  private isReplacedContainer(before: Container, after: Container): boolean {
    const { changes, equalPairs, comparedValues } = this;
    if (equalPairs.size && equalPairs.get(before)?.has(after)) return false;
    const count = changes.length;
    const isInParts = this.enter(before, after);
    if (isInParts && changes.length === count && !this.differs) {
      if (this.comparedValues - comparedValues >= VALUES_WORTH_REMEMBERING) {
        equalPairs.set(before, (equalPairs.get(before) ?? new Set<object>()).add(after));
      }
      return false;
    }
    if (isInParts && !this.isKeptWhole(before, after)) return false;
    changes.length = count;
    return true;
  }

  private isKeptWhole(before: unknown, after: unknown): boolean {
    const { isKept } = this.options;
    return Boolean(isKept?.(before) || isKept?.(after));
  }

  private note(op: AnyChange['op'], previous: unknown, value: unknown): void {
    this.differs = this.isWhole;
    if (this.isWhole) return;
    const { keys, prefixes } = this;
    const segmentAt = (depth: number): string => spellDotted(keys[depth] as string | number);
    for (let depth = prefixes.length; depth < keys.length; depth++) {
      prefixes.push(`${prefixes[depth - 1] as string}${segmentAt(depth - 1)}.`);
    }
    const path = (prefixes[keys.length - 1] as string) + segmentAt(keys.length - 1);
    assertShort(path, path.length, Limit.PathLength);
    const mergeBy = this.sharedIdKey(previous, value);
    this.changes.push(
      mergeBy === undefined ?
        { op, path, value, previous }
      : { op, path, value, previous, mergeBy },
    );
    if (this.rowDepth) this.keysInRows.push(keys.slice(this.rowDepth));
  }

  private sharedIdKey(previous: unknown, value: unknown): string | undefined {
    if (!Array.isArray(previous) || !Array.isArray(value)) return undefined;
    if (!isObject(previous[0] ?? value[0])) return undefined;
    const key = this.options.idKeys.find(
      (each) => distinctIds(previous, each) && distinctIds(value, each),
    );
    return key === undefined || this.isKeptWhole(previous, value) ? undefined : key;
  }
}
