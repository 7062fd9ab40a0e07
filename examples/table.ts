// Table columns, where each `render` gets its own key's type, and a sort on strings and numbers.
import { get, toAccessor, type Get, type ValidPath, type ValidPathTo } from 'surepath';

interface Order {
  customer: { name: string };
  total: { cents: number };
  lines: { sku: string }[];
}

interface Column<Row> {
  key: string;
  cell: (row: Row) => string;
}

/** Checks the key where the column is made, so that columns can be stored and filtered. */
function column<const Key extends string>(
  key: ValidPath<Order, Key>,
  render: (value: Get<Order, Key>) => string,
): Column<Order> {
  return { key, cell: (order) => render(get(order, key)) };
}

function table<Row>(rows: Row[], columns: Column<Row>[]): string {
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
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

const columns = [
  column('customer.name', (name) => name.toUpperCase()),
  column('total.cents', (cents) => (cents / 100).toFixed(2)),
  column('lines.-1.sku', (sku) => sku ?? '-'),
];

console.log(table(sortBy(orders, 'total.cents'), columns));

// @ts-expect-error a list has no order
export const byLines = (): Order[] => sortBy(orders, 'lines');
