import { formatWithOptions, inspect } from 'node-inspect-extracted';
import type { Line } from './messages.js';
import { formatTable } from './table.js';

// A loop that prints, or a timer that throws, would otherwise flood the page before it is stopped.
const MOST_LINES = 500;
const MOST_THROWS = 20;
const MOST_CHARACTERS = 20_000;
// Nested data is what people come here to look at.
const OPTIONS = { depth: 30 };

/** As Node prints it, but for an error's stack, which points into our bundle. */
function format(...values: unknown[]): string {
  const shown = values.map((value) => (value instanceof Error ? String(value) : value));
  return formatWithOptions(OPTIONS, ...shown);
}

type Print = (kind: Line['kind'], text: string) => void;

function limited(report: (line: Line) => void, most: number, what: string): Print {
  let count = 0;
  return (kind, text) => {
    if (++count <= most) {
      const isLong = text.length > MOST_CHARACTERS;
      report({ kind, text: isLong ? `${text.slice(0, MOST_CHARACTERS)}…` : text });
    } else if (count === most + 1) {
      report({ kind: 'error', text: `Only the first ${most} ${what} are shown.` });
    }
  };
}

/** Prints what the program throws, however much it has printed before. */
export function createThrowPrinter(
  report: (line: Line) => void,
): (error: unknown, line: number | undefined) => void {
  const print = limited(report, MOST_THROWS, 'errors');
  return (error, line) => {
    // Any other value would look like something that the program has printed.
    const text = error instanceof Error ? format(error) : `Uncaught ${inspect(error, OPTIONS)}`;
    print('thrown', line ? `Line ${line}: ${text}` : text);
  };
}

/** Sends what the program prints to `report`. */
export function redirectConsole(report: (line: Line) => void): void {
  const print = limited(report, MOST_LINES, 'lines');

  for (const name of [
    'log',
    'info',
    'debug',
    'warn',
    'trace',
    'group',
    'groupCollapsed',
    'error',
  ] as const) {
    console[name] = (...values: unknown[]) =>
      print(name === 'error' ? 'error' : 'log', format(...values));
  }
  console.dir = (value: unknown, options?: object) =>
    print('log', inspect(value, { ...OPTIONS, ...options }));
  console.table = (data: unknown, columns?: string[]) =>
    print('table', formatTable(data, showCell, columns));
  console.assert = (holds?: boolean, ...values: unknown[]) => {
    if (!holds) print('error', `Assertion failed${values.length ? `: ${format(...values)}` : ''}`);
  };
  redirectMeters(print);
}

function redirectMeters(print: Print): void {
  const starts = new Map<string, number>();
  console.time = (label = 'default') => void starts.set(label, performance.now());
  console.timeLog = (label = 'default', ...values: unknown[]) => {
    const start = starts.get(label);
    if (start === undefined) return print('error', `There is no timer '${label}'.`);
    print('log', format('%s: %sms', label, (performance.now() - start).toFixed(1), ...values));
  };
  console.timeEnd = (label = 'default') => {
    console.timeLog(label);
    starts.delete(label);
  };

  const counts = new Map<string, number>();
  console.countReset = (label = 'default') => void counts.delete(label);
  console.count = (label = 'default') => {
    const count = (counts.get(label) ?? 0) + 1;
    counts.set(label, count);
    print('log', `${label}: ${count}`);
  };
}

function showCell(value: unknown): string {
  if (typeof value === 'string') return value;
  return inspect(value, { ...OPTIONS, breakLength: Infinity, compact: true });
}
