export interface Line {
  kind: 'log' | 'error';
  text: string;
}

/** What the page posts. A worker that is not busy answers a ping with `'idle'`. */
export type Order = { kind: 'run'; code: string } | { kind: 'ping' };

/** What the worker posts. After `'ended'`, the program's timers and promises may still print. */
export type Report =
  Line | { kind: 'started' | 'ended' | 'idle' } | { kind: 'timers'; waiting: number };
