// What changed in an order, without the time stamps, and with each line followed by its id.
import { diff, omit } from 'surepath';

interface Order {
  status: string;
  updatedAt: Date;
  lines: { id: string; count: number; updatedAt: Date }[];
}

function byId<Row extends { id: string }>(rows: readonly Row[]): Record<string, Row> {
  const keyed = Object.fromEntries(rows.map((row) => [row.id, row]));
  if (Object.keys(keyed).length < rows.length) throw new Error('Two rows have one id');
  return keyed;
}

function comparable(order: Order): object {
  // This comes first, or `**` would also remove a line whose id is 'updatedAt'.
  const timeless = omit(order, '**.updatedAt');
  return { ...timeless, lines: byId(timeless.lines) };
}

export function audit(before: Order, after: Order): string[] {
  const show = (value: unknown): string => JSON.stringify(value) ?? 'nothing';
  return diff(comparable(before), comparable(after)).map(
    ({ op, path, previous, value }) => `${op} ${path}: ${show(previous)} -> ${show(value)}`,
  );
}

const line = (id: string, count: number): Order['lines'][number] => ({
  id,
  count,
  updatedAt: new Date(count),
});
const before = { status: 'open', updatedAt: new Date(0), lines: [line('a', 1), line('b', 1)] };
const after = {
  status: 'paid',
  updatedAt: new Date(1),
  lines: [line('c', 5), line('b', 2), line('a', 1)],
};

console.log(audit(before, after).join('\n'));
