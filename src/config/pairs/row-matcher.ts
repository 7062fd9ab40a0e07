import {
  idKeyOf,
  idOf,
  RowSearch,
  toRowId,
  type IdKeys,
  type RowId,
} from '../../core/data/row-ids.js';
import type { Child } from '../input/children.js';
import type { Pair } from './pair.js';
import type { PairProblems } from './pair-problems.js';

type Row = Child<Pair>;

const SEND_IDS = 'send the id of every row, and a blank one for a new row';

/** Works out which of the stored rows each row of a form means. */
export class RowMatcher {
  constructor(
    private readonly idKeys: IdKeys,
    private readonly problems: PairProblems,
  ) {}

  /** Gives each row that sends an id its `index` and its `held`. In a whole list, the rows keep their indices. */
  match(rows: Row[], stored: unknown[], isWhole: boolean): void {
    const sentKeys = this.idKeys.filter((key) =>
      rows.some((row) => sentId(row, key) !== undefined),
    );
    const distinctKey = idKeyOf(stored, sentKeys);
    const key = distinctKey ?? sentKeys[0];
    if (key === undefined) return;

    const search = new RowSearch(stored);
    const placed = rows.map((row): Placed => {
      const sent = sentId(row, key);
      const id = toRowId(sent);
      const found = id === undefined ? undefined : findIn(search, key, id);
      return { row, id, found, isNew: sent !== undefined && found === undefined };
    });
    if (distinctKey === undefined) {
      this.refuseGuesses(placed, stored, key, isWhole);
      return;
    }

    for (const { row, id, found, isNew } of placed) {
      if (found !== undefined) row.held = stored[found];
      else if (isNew) row.held = undefined;
      // The stored id stays as it is, since it may be an instance. A blank is for the schema to fill in.
      if (found !== undefined || (isNew && id === undefined)) row.given.below?.delete(key);
    }
    if (stored.length) this.refuseRepeats(placed);
    if (!isWhole) this.place(placed, stored.length);
  }

  /** The stored rows do not have distinct ids, so only an index can choose one, and the id must not contradict it. */
  private refuseGuesses(placed: Placed[], stored: unknown[], key: string, isWhole: boolean): void {
    for (const { row, id, found } of placed) {
      const isAtIndex = String(idOf(stored[row.index], key)) === String(id);
      if (found === undefined || (isAtIndex && !isWhole)) continue;
      const problem = 'is in a row that sends an id, but the stored rows do not have distinct ids';
      this.problems.at(row.given, 'conflict', problem);
    }
  }

  private refuseRepeats(placed: Placed[]): void {
    const seen = new Set<string>();
    for (const { row, id, found } of placed) {
      if (id === undefined) continue;
      const name = found === undefined ? `new ${id}` : `stored ${found}`;
      if (seen.has(name)) {
        this.problems.at(row.given, 'conflict', "is in a row with another row's id");
      }
      seen.add(name);
    }
  }

  private place(placed: Placed[], length: number): void {
    const isStale = placed.some(({ row, found }) => found !== undefined && found !== row.index);
    let next = length;
    for (const { row, id, found, isNew } of placed) {
      if (found !== undefined) row.index = found;
      else if (isNew && id !== undefined && row.index !== next) {
        const problem = `is in a row whose id no stored row has; a new row goes at index ${next}`;
        this.problems.at(row.given, 'index', problem);
        row.index = next++;
      } else if (isNew || row.index === next) row.index = next++;
      else if (isStale && row.index < length) {
        const problem = `is in a row without an id, and the other rows have moved; ${SEND_IDS}`;
        this.problems.at(row.given, 'conflict', problem);
      }
    }
  }
}

interface Placed {
  readonly row: Row;
  readonly id: RowId | undefined;
  /** The index of the stored row with that id. */
  readonly found: number | undefined;
  /** Whether it sends a blank id, or one that no stored row has. */
  readonly isNew: boolean;
}

/** An argument such as `rows.0.id=x` means that one setting, and so chooses no row. */
function sentId({ given }: Row, key: string): unknown {
  const pair = given.below?.get(key)?.inputs?.at(-1);
  return pair?.isSplit ? undefined : pair?.value;
}

/** A form sends a number as a string. */
function findIn(search: RowSearch, key: string, id: RowId): number | undefined {
  const other = typeof id === 'number' ? String(id) : id.trim() && Number(id);
  return search.indexOf(key, id) ?? search.indexOf(key, other);
}
