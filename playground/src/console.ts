import { formatWithOptions, inspect } from 'node-inspect-extracted';
import type { Line } from './messages.js';
import { formatTable } from './table.js';

// A loop that prints would otherwise flood the page before it is stopped.
const MOST_LINES = 500;
const MOST_CHARACTERS = 20_000;
const OPTIONS = { depth: 5 };

/** As Node prints it, but for an error's stack, which points into our bundle. */
function format(...values: unknown[]): string {
  const shown = values.map((value) => (value instanceof Error ? String(value) : value));
  return formatWithOptions(OPTIONS, ...shown);
}

/** Sends what the program prints to `report`. */
export function redirectConsole(report: (line: Line) => void): void {
  let lines = 0;

  function print(kind: Line['kind'], text: string): void {
    if (++lines <= MOST_LINES) {
      const isLong = text.length > MOST_CHARACTERS;
      report({ kind, text: isLong ? `${text.slice(0, MOST_CHARACTERS)}…` : text });
    } else if (lines === MOST_LINES + 1) {
      report({ kind: 'error', text: `Only the first ${MOST_LINES} lines are shown.` });
    }
  }

  for (const name of ['log', 'info', 'debug', 'warn', 'trace', 'group', 'error'] as const) {
    console[name] = (...values: unknown[]) =>
      print(name === 'error' ? 'error' : 'log', format(...values));
  }
  console.dir = (value: unknown, options?: object) =>
    print('log', inspect(value, { ...OPTIONS, ...options }));
  console.table = (data: unknown, columns?: string[]) =>
    print('log', formatTable(data, showCell, columns));
  console.assert = (holds?: boolean, ...values: unknown[]) => {
    if (!holds) print('error', `Assertion failed${values.length ? `: ${format(...values)}` : ''}`);
  };
}

function showCell(value: unknown): string {
  return typeof value === 'string' ? value : inspect(value, { breakLength: Infinity });
}
