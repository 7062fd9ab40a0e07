export function median(values: number[]): number {
  return [...values].sort((left, right) => left - right)[values.length >> 1] ?? NaN;
}
