import type { Container } from '../core/data/container.js';
import { distinctIds, type RowId } from '../core/data/row-ids.js';

type Rows = Map<RowId, Container>;

/** How one row is compared and edited. */
export interface RowRules {
  isSame(held: Container, named: Container): boolean;
  /** `held` with what changed between the two others, or `undefined` on a conflict. */
  edit(held: Container, previous: Container, value: Container): Container | undefined;
  isEdited(previous: Container, value: Container): boolean;
}

export function rowsById(array: unknown, key: string): Rows | undefined {
  const ids = Array.isArray(array) && distinctIds(array, key);
  if (!ids) return undefined;
  const rows: Rows = new Map();
  for (const id of ids) rows.set(id, array[rows.size] as Container);
  return rows;
}

/** The rows that are `held`, with what changed between `previous` and `value`, or the words of a conflict. */
export function mergeRows(
  held: Rows,
  previous: Rows,
  value: Rows,
  rules: RowRules,
): Container[] | string {
  const merged = new Map(held);
  for (const [id, row] of previous) {
    const [present, edited] = [held.get(id), value.get(id)];
    if (!present) {
      if (edited && rules.isEdited(row, edited)) return 'no longer has a row that the change edits';
    } else if (edited) {
      const result = rules.edit(present, row, edited);
      if (!result) return 'has a row that is not what the change expects';
      merged.set(id, result);
    } else if (rules.isSame(present, row)) merged.delete(id);
    else return 'has an edit in a row that the change removes';
  }
  for (const [id, row] of value) {
    if (previous.has(id)) continue;
    const present = held.get(id);
    if (!present) merged.set(id, row);
    else if (!rules.isSame(present, row)) return 'has another row with an id that the change adds';
  }

  const order = mergeOrder(held, previous, value, merged);
  return order?.map((id) => merged.get(id) as Container) ?? 'has been put in another order';
}

/** Only one side may have reordered the rows that all three have, unless both did the same. */
function mergeOrder(held: Rows, previous: Rows, value: Rows, merged: Rows): RowId[] | undefined {
  const kept = (rows: Rows): RowId[] => [...rows.keys()].filter((id) => merged.has(id));
  const common = (rows: Rows): RowId[] =>
    kept(rows).filter((id) => held.has(id) && previous.has(id));
  const [present, former, wanted] = [common(held), common(previous), common(value)];

  if (areAlike(wanted, former) || areAlike(wanted, present)) return weave(kept(held), kept(value));
  return areAlike(present, former) ? weave(weave(wanted, kept(held)), kept(value)) : undefined;
}

function areAlike(one: RowId[], other: RowId[]): boolean {
  return one.every((id, index) => id === other[index]);
}

/** Adds the ids that only `source` has, each after the one that it follows there. Those at its end go last. */
function weave(order: RowId[], source: RowId[]): RowId[] {
  const placed = new Set(order);
  const runsAfter = new Map<RowId | undefined, RowId[]>();
  let leader: RowId | undefined;
  let run: RowId[] = [];
  for (const id of source) {
    if (placed.has(id)) {
      if (run.length) runsAfter.set(leader, run);
      [leader, run] = [id, []];
    } else run.push(id);
  }
  const middle = order.flatMap((id) => [id, ...(runsAfter.get(id) ?? [])]);
  return [...(runsAfter.get(undefined) ?? []), ...middle, ...run];
}
