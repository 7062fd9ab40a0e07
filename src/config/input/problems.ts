import { throwAll } from '../../core/errors/failure.js';
import type { PathError } from '../../core/errors/path-error.js';
import { Limit } from '../../core/path/limits.js';

/** Counts the problems of an input. Only the first few get an error, which is what costs time and memory. */
export class Problems {
  private count = 0;
  private readonly listed: { order: number; describe: () => PathError }[] = [];

  /** Problems are listed by their `order`, since they are not found in the order of the input. */
  add(order: number, describe: () => PathError): void {
    const { listed } = this;
    this.count++;
    let at = listed.length;
    while (at > 0 && (listed[at - 1]?.order as number) > order) at--;
    if (at >= Limit.ShownProblems) return;
    listed.splice(at, 0, { order, describe });
    if (listed.length > Limit.ShownProblems) listed.pop();
  }

  /** Lists the problems of a later input after those that are here. */
  append({ listed, count }: Problems): void {
    for (const { describe } of listed) this.add(Infinity, describe);
    this.count += count - listed.length;
  }

  errors(): PathError[] {
    return this.listed.map(({ describe }) => describe());
  }

  throwIfAny(ifOne: string, ifMany: string): void {
    throwAll(this.errors(), ifOne, ifMany, this.count);
  }
}
