const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const onOneLine = (cell: string): string =>
  cell.replace(/[\n\r\t]/g, (space) => JSON.stringify(space).slice(1, -1));

function entriesOf(data: object): [string, unknown][] {
  if (data instanceof Map) {
    return Object.entries(Array.from(data, ([key, value]) => ({ Key: key, Values: value })));
  }
  return Object.entries(
    data instanceof Set ? Array.from(data, (value) => ({ Values: value })) : data,
  );
}

/** What `console.table` prints: a line for each entry, and a column for each key of the entries. */
export function formatTable(
  data: unknown,
  show: (value: unknown) => string,
  chosen?: string[],
): string {
  if (!isObject(data)) return show(data);
  const rows = entriesOf(data).map(([index, row]): [string, Record<string, unknown>] => [
    index,
    isObject(row) ? row : { Values: row },
  ]);
  const columns = chosen ?? [...new Set(rows.flatMap(([, row]) => Object.keys(row)))];
  const lines = [
    ['(index)', ...columns],
    ...rows.map(([index, row]) => [
      index,
      ...columns.map((key) => (Object.hasOwn(row, key) ? show(row[key]) : '')),
    ]),
  ].map((cells) => cells.map(onOneLine));
  const widths: number[] = [];
  for (const cells of lines) {
    cells.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return lines
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join(' | ')
        .trimEnd(),
    )
    .join('\n');
}
