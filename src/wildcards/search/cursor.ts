import { isValueObject } from '../../core/data/appearance.js';
import { childKeys, isBranch, unlistedKeys } from '../../core/data/children.js';
import type { Container } from '../../core/data/container.js';
import { isNegative } from '../../core/path/integer.js';
import type { Keys } from '../../core/path/path.js';
import { ANY_DEPTH, ANY_KEY, isWildcard } from '../../core/syntax/wildcards.js';
import { findExisting } from '../../read/step.js';
import { Contents } from './contents.js';

/** What a search sees of the data. */
export interface Scope {
  /** A key straight after one of these wildcards is not looked for among what a value object inherits. */
  readonly sparesAfter: readonly symbol[];
  /** Whether `**` also goes through keys that are not listed, such as an error's `cause`. */
  readonly entersUnlisted: boolean;
}

export const READING: Scope = { sparesAfter: [], entersUnlisted: false };

export const COPYING: Scope = { sparesAfter: [ANY_KEY, ANY_DEPTH], entersUnlisted: true };

const END: unique symbol = /* @__PURE__ */ Symbol('end');

/** The cursor at the root. The patterns stand end to end, so that one step serves them all. */
export function startOf(patterns: readonly Keys[]): Cursor {
  const segments: PropertyKey[] = [];
  const starts = patterns.map((keys) => segments.push(...keys, END) - keys.length - 1);
  return new Cursor(segments, withSkips(segments, starts));
}

type OnStep = (slot: PropertyKey, next: Cursor, isNamed: boolean) => void;

/** A key that some of the patterns ask for by name. */
interface Name {
  readonly key: PropertyKey;
  readonly positions: readonly number[];
  readonly next: Cursor;
}

/** A key, with the number of its pattern and its position there. */
interface PlacedName {
  readonly key: PropertyKey;
  readonly pattern: number;
  readonly depth: number;
}

/**
 * The positions in some patterns that reach one node, and the one step of every search. A cursor
 * keeps the cursors that follow it, so that a second walk finds a tree of keys ready.
 */
export class Cursor {
  /** Whether a pattern ends here. */
  readonly isMatch: boolean;
  readonly hasWildcard: boolean;
  readonly hasAnyDepth: boolean;
  private names: Name[] | undefined;
  private placedNames: PlacedName[] | undefined;
  private afterListed: Cursor | undefined;
  private afterUnlisted: Cursor | undefined;
  private inCollections: Cursor | undefined;

  constructor(
    private readonly segments: Keys,
    /** Sorted, each once. */
    readonly positions: readonly number[],
  ) {
    this.isMatch = positions.some((position) => segments[position] === END);
    this.hasWildcard = positions.some((position) => isWildcard(segments[position]));
    this.hasAnyDepth =
      this.hasWildcard && positions.some((position) => segments[position] === ANY_DEPTH);
  }

  /** Gives each child that a pattern goes on to. `isNamed` is false where only a wildcard does. */
  forEachStep(node: Container, scope: Scope, step: OnStep): void {
    if (node instanceof Contents) {
      this.inCollections ??= this.keeping((position) => this.hasReachedAnyDepth(position));
      this.inCollections.forEachEntry(node, step);
      return;
    }
    // Only an array has two names for one slot.
    if (!this.hasWildcard && !Array.isArray(node)) {
      this.forEachNamed(node, scope, step);
      return;
    }
    let byName: Map<PropertyKey, Cursor> | undefined;
    this.forEachNamed(node, scope, (slot, next) => {
      (byName ??= new Map()).set(slot, byName.get(slot)?.adding(next.positions) ?? next);
    });
    if (this.hasWildcard && isBranch(node)) this.forEachChild(node, scope, byName, step);
    byName?.forEach((next, slot) => {
      step(slot, next, true);
    });
  }

  /** The first key ahead that would count from an array's end, and the number of its pattern. */
  negativeAhead(): [key: PropertyKey, pattern: number] | undefined {
    const position = this.positions.find((each) => isNegative(this.segments[each] as PropertyKey));
    return position === undefined ? undefined : (
        [this.segments[position] as PropertyKey, this.patternAt(position)]
      );
  }

  /** The names ahead that follow no wildcard, in the patterns without `**`, each with its place. */
  namesAhead(): readonly PlacedName[] {
    if (this.placedNames) return this.placedNames;
    const { segments } = this;
    const isName = (position: number): boolean =>
      typeof segments[position] === 'string' && !isWildcard(segments[position - 1]);
    return (this.placedNames = this.positions
      .filter((position) => isName(position) && !this.isInAnyDepth(position))
      .map((position) => ({
        key: segments[position] as PropertyKey,
        pattern: this.patternAt(position),
        depth: position - this.startOfPattern(position),
      })));
  }

  /** The segments that the patterns ask for next. */
  ahead(): PropertyKey[] {
    return this.positions.map((position) => this.segments[position] as PropertyKey);
  }

  /** The numbers of the patterns whose last key is next, and is `key`. */
  endingIn(key: PropertyKey): number[] {
    return this.positions
      .filter((position) => this.segments[position] === key && this.segments[position + 1] === END)
      .map((position) => this.patternAt(position));
  }

  adding(positions: readonly number[]): Cursor {
    return this.at([...this.positions, ...positions]);
  }

  keeping(isKept: (position: number) => boolean): Cursor {
    const kept = this.positions.filter(isKept);
    return kept.length === this.positions.length ? this : new Cursor(this.segments, kept);
  }

  /** Only the positions in the patterns that have `**`. */
  withAnyDepth(): Cursor {
    return this.keeping((position) => this.isInAnyDepth(position));
  }

  withoutAnyDepth(): Cursor {
    return this.keeping((position) => !this.isInAnyDepth(position));
  }

  withoutEnds(): Cursor {
    return this.isMatch ? this.keeping((position) => this.segments[position] !== END) : this;
  }

  equals({ positions }: Cursor): boolean {
    return (
      positions === this.positions ||
      (positions.length === this.positions.length &&
        positions.every((position, index) => position === this.positions[index]))
    );
  }

  private patternAt(position: number): number {
    return this.segments.slice(0, position).filter((segment) => segment === END).length;
  }

  private startOfPattern(position: number): number {
    return position && this.segments.lastIndexOf(END, position - 1) + 1;
  }

  private isInAnyDepth(position: number): boolean {
    return this.hasReachedAnyDepth(this.segments.indexOf(END, position));
  }

  private hasReachedAnyDepth(position: number): boolean {
    return this.segments.slice(this.startOfPattern(position), position + 1).includes(ANY_DEPTH);
  }

  private forEachEntry(contents: Contents, step: OnStep): void {
    if (!this.positions.length) return;
    const fold = (name: string): string =>
      contents.kind === 'Headers' ? name.toLowerCase() : name;
    const listed = (this.afterListed ??= this.pastWildcards(true));
    const unlisted = (this.afterUnlisted ??= this.pastWildcards(false).withoutEnds());
    const byName = new Map<string | undefined, Cursor>();
    for (const { key, next } of (this.names ??= this.listNames())) {
      if (typeof key !== 'string') continue;
      byName.set(fold(key), (byName.get(fold(key)) ?? listed).adding(next.positions));
    }
    for (let slot = 0; slot < contents.size; slot++) {
      const name = contents.nameOf(slot);
      const named = name === undefined ? undefined : byName.get(fold(name));
      step(slot, named ?? (contents.isListed(slot) ? listed : unlisted), named !== undefined);
    }
  }

  /** Takes the slots that it gives out of `byName`. */
  private forEachChild(
    node: Container,
    scope: Scope,
    byName: Map<PropertyKey, Cursor> | undefined,
    step: OnStep,
  ): void {
    const stepAll = (slots: PropertyKey[], unnamed: Cursor): void => {
      for (const slot of slots) {
        const named = byName?.get(slot);
        if (named) byName?.delete(slot);
        step(slot, named ? unnamed.adding(named.positions) : unnamed, Boolean(named));
      }
    };
    stepAll(childKeys(node), (this.afterListed ??= this.pastWildcards(true)));
    if (!scope.entersUnlisted) return;
    // No wildcard matches such a key, so a pattern that ends in `**` does not end there.
    this.afterUnlisted ??= this.pastWildcards(false).withoutEnds();
    if (this.afterUnlisted.positions.length) stepAll(unlistedKeys(node), this.afterUnlisted);
  }

  private forEachNamed(node: Container, scope: Scope, step: OnStep): void {
    for (const name of (this.names ??= this.listNames())) {
      if (!Array.isArray(node) && Object.hasOwn(node, name.key)) {
        step(name.key, name.next, true);
        continue;
      }
      const slot = findExisting(node, name.key);
      if (slot === undefined) continue;
      const next = this.pastInherited(name, node, scope);
      if (next.positions.length) step(slot, next, true);
    }
  }

  private pastInherited(
    { positions, next }: Name,
    node: Container,
    { sparesAfter }: Scope,
  ): Cursor {
    const kept = positions.filter(
      (position) => !sparesAfter.includes(this.segments[position - 1] as symbol),
    );
    return kept.length < positions.length && isValueObject(node) ? this.past(kept) : next;
  }

  private listNames(): Name[] {
    const byKey = new Map<PropertyKey, number[]>();
    for (const position of this.positions) {
      const segment = this.segments[position] as PropertyKey;
      if (isWildcard(segment) || segment === END) continue;
      const key = typeof segment === 'number' ? String(segment) : segment;
      const positions = byKey.get(key) ?? [];
      positions.push(position);
      byKey.set(key, positions);
    }
    return Array.from(byKey, ([key, positions]) => ({
      key,
      positions,
      next: this.past(positions),
    }));
  }

  private past(positions: readonly number[]): Cursor {
    return this.at(positions.map((position) => position + 1));
  }

  private pastWildcards(takesAnyKey: boolean): Cursor {
    const next: number[] = [];
    for (const position of this.positions) {
      if (this.segments[position] === ANY_DEPTH) next.push(position);
      else if (takesAnyKey && this.segments[position] === ANY_KEY) next.push(position + 1);
    }
    return this.at(next);
  }

  // Below `**` the positions seldom change, and the same cursor then keeps what it has worked out.
  private at(positions: number[]): Cursor {
    const next = new Cursor(this.segments, withSkips(this.segments, positions));
    return this.equals(next) ? this : next;
  }
}

/** Adds the position after each `**`, which may match no level. Sorted, each position once. */
function withSkips(segments: Keys, positions: number[]): number[] {
  const isPlain = (position: number, index: number): boolean =>
    segments[position] !== ANY_DEPTH && position > (index ? (positions[index - 1] as number) : -1);
  if (positions.every(isPlain)) return positions;
  const all = new Set(positions);
  for (const position of positions) if (segments[position] === ANY_DEPTH) all.add(position + 1);
  return [...all].sort((left, right) => left - right);
}
