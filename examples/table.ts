// Table columns by accessor: each column's formatter gets the type of its value.
import { accessor, type Accessor } from 'surepath';

interface Order {
  customer: { name: string };
  total: { cents: number };
  lines: { sku: string }[];
}

interface Column<Row> {
  title: string;
  cell: (row: Row) => string;
}

function column<Row, Value>(
  title: string,
  field: Accessor<Row, Value, never>,
  format: (value: Value) => string = String,
): Column<Row> {
  return { title, cell: (row) => format(field.get(row)) };
}

const field = accessor<Order>();
const columns = [
  column('Customer', field('customer.name')),
  column('Total', field('total.cents'), (cents) => (cents / 100).toFixed(2)),
  column('Last item', field('lines.-1.sku'), (sku) => sku ?? '-'),
];

const orders: Order[] = [
  { customer: { name: 'Ada' }, total: { cents: 1250 }, lines: [{ sku: 'A1' }, { sku: 'B2' }] },
  { customer: { name: 'Grace' }, total: { cents: 0 }, lines: [] },
];

console.log(columns.map(({ title }) => title).join(' | '));
for (const order of orders) console.log(columns.map(({ cell }) => cell(order)).join(' | '));
