// Measures one large job in a process of its own.
import { strictEqual } from 'node:assert';
import { loadModule } from './contenders.js';
import { withLeaves } from './data.js';
import { heapInUse, peakResident } from './heap.js';
import { servePasses } from './pass.js';

const [job = '', library = '', size = ''] = process.argv.slice(2);
const count = Number(size);

async function prepare(): Promise<[run: () => unknown, countOf: (result: never) => number]> {
  const { flatten, unflatten, findAll, omit, patch } = await loadModule(library);
  if (job === 'patch, far keys') {
    const changes = Object.fromEntries(
      Array.from({ length: count / 10 }, (_, id) => [`r${id}.999`, 1]),
    );
    return [() => patch({}, changes), (patched) => Object.keys(patched).length * 10];
  }
  if (job === 'omit, shared rows') {
    const { rows } = withLeaves(10_000);
    const references = Array.from({ length: count / 1000 }, () => rows);
    const isClean = (copy: object[][]): boolean => copy.every((each) => !('id' in (each[0] ?? {})));
    return [
      () => omit(references, '**.id'),
      (copy: object[][]) => (isClean(copy) ? copy.length * 1000 : NaN),
    ];
  }
  const data = withLeaves(count);
  if (job.startsWith('omit')) {
    const others = Array.from(
      { length: job.includes('30') ? 29 : 0 },
      (_, index) => `**.secret${index}`,
    );
    return [
      () => omit(data, '**.id', others),
      (copy) => (Object.keys(flatten(copy)).length / 8) * 10,
    ];
  }
  if (job === 'flatten') return [() => flatten(data), (flat) => Object.keys(flat).length];
  if (job === 'flatten, leaf and depth') {
    const options = { leaf: (value: unknown) => value instanceof URL, depth: 4 };
    return [() => flatten(data, options), (flat) => Object.keys(flat).length];
  }
  if (job === 'findAll') {
    return [() => findAll(data, '**.**.**.id'), (found: unknown[]) => found.length * 5];
  }
  const closes = job === 'unflatten, gaps';
  // Every other row number is missing.
  const spread = data.rows.map((row, index) => [2 * index + 1, row]);
  const flat = flatten(closes ? { rows: Object.fromEntries(spread) } : data);
  return [
    () => unflatten(flat, closes ? { gaps: 'close' } : undefined),
    (nested) => (JSON.stringify(nested) === JSON.stringify(data) ? count : NaN),
  ];
}

const [run, countOf] = await prepare();
const [heapBefore, peakBefore] = [heapInUse(), peakResident()];
const result = run();
const [keptBytes, peakBytes] = [heapInUse() - heapBefore, peakResident() - peakBefore];
strictEqual(countOf(result as never), count);

servePasses({ keptBytes, peakBytes }, () => {
  globalThis.gc?.();
  const start = performance.now();
  run();
  return (performance.now() - start) * 1e6;
});
