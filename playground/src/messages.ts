export interface Line {
  kind: 'log' | 'table' | 'error' | 'thrown';
  text: string;
}

/** JavaScript, with the way back to the editor's text and the variables of its `process.env`. */
export interface Program {
  code: string;
  sourceMap: string | undefined;
  env: Record<string, string>;
}

/** What the page posts. A worker that is not busy answers a ping with `'idle'`. */
export type Order = { kind: 'run'; program: Program } | { kind: 'ping' };

/** What the worker posts. After `'ended'`, the program's timers and promises may still print. */
export type Report =
  Line | { kind: 'started' | 'ended' | 'idle' } | { kind: 'timers'; waiting: number };
