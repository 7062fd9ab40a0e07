import type { Contender, Operation } from './contenders.js';

/** `run` does `operations` calls; `verify` throws unless the library gives the right answers. */
export interface Trial {
  operations: number;
  run: () => unknown;
  verify: () => void;
}

export interface Scenario {
  contenders: Record<string, Contender>;
  create: (
    operation: Operation,
    prepare: (path: string) => unknown,
    name: string,
  ) => Promise<Trial>;
}
