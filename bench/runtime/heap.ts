import { readFileSync } from 'node:fs';

/** The most bytes that this process has had resident. */
export function peakResident(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  // On Linux, `maxRSS` starts at the size of the parent, which hides a smaller peak.
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
}

/** Needs `node --expose-gc`. */
export function heapInUse(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The bytes of one result of `run`, as the mean of so many. */
export function heapKeptBy(run: () => unknown, copies: number): number {
  // The first calls leave compiled code and caches, which are no part of a result.
  for (let call = 0; call < 10; call++) run();
  heapInUse();
  const before = heapInUse();
  const kept = Array.from({ length: copies }, run);
  return (heapInUse() - before) / kept.length;
}
