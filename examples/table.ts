// Table columns, where each `render` gets its own key's type, and a sort on strings and numbers.
import { get, toAccessor, type Get, type ValidPath, type ValidPathTo } from 'surepath';

interface Order {
  customer: { name: string };
  total: { cents: number };
  lines: { sku: string }[];
}

interface Column<Row, Key extends string> {
  key: ValidPath<Row, Key>;
  render: (value: Get<Row, Key>) => string;
}

function cell<Row, Key extends string>(row: Row, { key, render }: Column<Row, Key>): string {
  return render(get(row, key));
}

function table<Row, const Keys extends readonly string[]>(
  rows: Row[],
  columns: { [Index in keyof Keys]: Column<Row, Keys[Index]> },
): string {
  const cells = rows.map((row) => columns.map((column) => cell(row, column)));
  return [columns.map(({ key }) => key), ...cells].map((line) => line.join(' | ')).join('\n');
}

function sortBy<Row, const Key extends string>(
  rows: Row[],
  key: ValidPathTo<Row, Key, string | number>,
): Row[] {
  const { get: rank } = toAccessor(key);
  return [...rows].sort(
    (left, right) => Number(rank(left) > rank(right)) - Number(rank(left) < rank(right)),
  );
}

const orders: Order[] = [
  { customer: { name: 'Ada' }, total: { cents: 1250 }, lines: [{ sku: 'A1' }, { sku: 'B2' }] },
  { customer: { name: 'Grace' }, total: { cents: 0 }, lines: [] },
];

console.log(
  table(sortBy(orders, 'total.cents'), [
    { key: 'customer.name', render: (name) => name.toUpperCase() },
    { key: 'total.cents', render: (cents) => (cents / 100).toFixed(2) },
    { key: 'lines.-1.sku', render: (sku) => sku ?? '-' },
  ]),
);

// @ts-expect-error a list has no order
export const byLines = (): Order[] => sortBy(orders, 'lines');
