// The README's figures, taken from the tables of the manual so that the two cannot differ.
import { table } from './table.js';

type Table = Map<string, Map<string, string>>;

const NO_STRING_PATHS = /surepath|floor|separate keys/;

/** A title, and the section and the column that have its figures. */
const WORKLOADS = [
  ["An app's store, 2,000 reads and writes", 'app', 'TypeScript 7'],
  ['The same, on TypeScript 6', 'app', 'TypeScript 6'],
  ['Config of 48 values', 'reads-7', '48-leaf config'],
  ['Catalogue of 10,000 messages, 200 reads', 'reads-7', '10,000-leaf catalogue'],
  ["GitHub's `PullRequestEvent`", 'reads-7', 'PullRequestEvent'],
  ["Kubernetes' `Deployment`", 'reads-7', 'Deployment'],
] as const;

const numberIn = (cell: string): number => parseFloat(cell.replaceAll(',', ''));

/** By column, and then by row. */
function parseTable(text: string): Table {
  const [header = [], , ...rows] = text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|').map((cell) => cell.trim()));
  return new Map(
    header.map((title, column) => [
      title,
      new Map(rows.map((cells) => [cells[1] ?? '', cells[column] ?? ''])),
    ]),
  );
}

function cellOf(figures: Table, column: string, row: string): string {
  const cell = figures.get(column)?.get(row);
  if (!cell) throw new Error(`The manual has no figure for ${row} under '${column}'`);
  return cell;
}

function bestPeer(figures: Table, column: string): string {
  const [best] = [...(figures.get(column) ?? [])]
    .filter(([row, cell]) => !NO_STRING_PATHS.test(row) && numberIn(cell) > 0)
    .sort(([, one], [, other]) => numberIn(one) - numberIn(other));
  if (!best) throw new Error(`The manual has no peer under '${column}'`);
  return best[0];
}

export function reportHeadline(sectionNamed: (name: string) => string): string {
  const tableOf = (name: string): Table => parseTable(sectionNamed(name));
  const speed = tableOf('speed-paths');
  const rows = WORKLOADS.map(([title, section, column]) => {
    const figures = tableOf(section);
    const peer = bestPeer(figures, column);
    return [title, cellOf(figures, column, 'surepath'), cellOf(figures, column, peer)];
  });
  const beside = (column: string): string => {
    const peer = bestPeer(speed, column);
    const [ours, theirs] = ['surepath', peer].map(
      (row) => cellOf(speed, column, row).split(' ')[0],
    );
    return `${ours} ns against ${peer}'s ${theirs}`;
  };
  return `${table(['Schema', 'surepath', 'Cheapest other library with string paths'], rows)}

On real payloads, beside the fastest peer, \`get\` takes ${beside('get')}, and \`set\` ${beside('set')}. A \`get\` of paths that never repeat takes ${beside('get, path never repeats')}. \`get\` alone is ${cellOf(tableOf('size'), '`get`', 'surepath')}, minified and gzipped.`;
}
