import { isObject, type Container } from '../core/data/container.js';
import { idOf, RowSearch, type IdKeys } from '../core/data/row-ids.js';
import { addToTree, type KeyTree } from '../core/path/key-tree.js';
import type { Keys } from '../core/path/path.js';
import { digestOf } from './digest.js';
import type { RowNote } from './row-note.js';

/** The rows that differ between two arrays of one length. It says how a change is to know its row. */
export class ChangedRows {
  private search: RowSearch | undefined;
  private readonly withoutIds: number[] = [];

  constructor(
    private readonly before: unknown[],
    private readonly after: unknown[],
    private readonly depth: number,
    private readonly options: { readonly idKeys: IdKeys; readonly isEqual?: unknown },
  ) {}

  /** The note for a row that has changed at some keys. `undefined` if the array must be one change. */
  noteFor(index: number, changedKeys: Keys[]): RowNote | undefined {
    const { before, after, depth } = this;
    const row = before[index];
    const edited = after[index];
    for (const key of this.options.idKeys) {
      const id = idOf(row, key);
      if (id !== idOf(edited, key)) return undefined;
      if (id === undefined) continue;
      // Only this row's id need be distinct. To ask that of them all would take many times as long.
      this.search ??= new RowSearch(before);
      if (this.search.indexOf(key, id) === index) return { depth, key, id };
    }

    if (isObject(row) && isObject(edited)) this.withoutIds.push(index);
    if (changedKeys.some(({ length }) => !length)) return { depth, length: before.length };
    const changed: KeyTree = new Map();
    for (const keys of changedKeys) addToTree(changed, keys);
    const digest = digestOf(row as Container, changed);
    // The option `equal` may have left a difference alone, and then no digest fits both sides.
    if (this.options.isEqual && digest !== digestOf(edited as Container, changed)) return undefined;
    return { depth, length: before.length, digest };
  }

  /** Whether a row without an id stands unchanged in the place of another. */
  hasMovedRow(areSame: (row: unknown, other: unknown) => boolean): boolean {
    const { withoutIds } = this;
    if (withoutIds.length < 2) return false;
    const [before, after] = [this.before, this.after] as [Container[], Container[]];
    // Of rows with the same primitives, any move shifts the first or the last that has changed.
    const firstAndLast = new Map<number, [Container, Container]>();
    for (const index of withoutIds) {
      const row = before[index] as Container;
      const digest = digestOf(row);
      firstAndLast.set(digest, [firstAndLast.get(digest)?.[0] ?? row, row]);
    }
    return withoutIds.some((index) => {
      const row = after[index] as Container;
      const candidates = firstAndLast.get(digestOf(row));
      return candidates?.some((each) => each !== before[index] && areSame(each, row));
    });
  }
}
