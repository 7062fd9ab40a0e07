// A server on a small project, driven as someone who types. `¦` is the cursor, and «marks» a span.
import { rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { installProject, startServer } from '../support/installed.js';
import { applyEdits } from '../support/servers.js';

export const FILE = 'main.tsx';

export const YARD = `
export interface Row {
  /** How many it holds. */
  size: number;
  owner: { email: string };
}
export interface Yard {
  readonly plot: string;
  rows: Row[];
  spare: Row;
  wild: Row;
  byName: Record<string, Row>;
}
export declare const yard: Yard, id: string, i: number;
declare global { namespace JSX { interface Element { tag: 1 } } }
`;

export const HEADER = `import * as sp from 'surepath';
import { get, getAll, set, type Get, type Paths, type ValidPath } from 'surepath';
import { i, id, yard, type Row, type Yard } from './yard.js';
declare function Input<const P extends string>(props: { name: ValidPath<Yard, P>; size?: number }): JSX.Element;
`;

/** Call it in a `describe`. `typist.server` is there once the tests run. */
export function createTypist(version, files = {}, options = {}) {
  const typist = {
    /** Opens a program, and gives its cursor's offset. */
    async open(program) {
      const marked = HEADER + program;
      await typist.server.write(FILE, marked.replace('¦', ''));
      return marked.indexOf('¦');
    },
    rows: async (program) => typist.server.complete(FILE, await typist.open(program)),
    names: async (program) => (await typist.rows(program)).map(({ name }) => name),
    after: (program, { edit }) =>
      applyEdits({ [FILE]: HEADER + program.replace('¦', '') }, [edit])[FILE].slice(HEADER.length),
    /** The program once the row of that name is accepted. */
    async accept(program, name) {
      const rows = await typist.rows(program);
      expect(rows.map((row) => row.name)).toContain(name);
      return typist.after(
        program,
        rows.find((row) => row.name === name),
      );
    },
  };
  beforeAll(async () => {
    const all = { 'yard.ts': YARD, [FILE]: '', ...files };
    typist.project = installProject(version, all, {
      jsx: 'preserve',
      resolveJsonModule: true,
      ...options,
    });
    typist.server = await startServer(version, typist.project);
  });
  afterEach(() => expect(typist.server.log()).toBe(''));
  afterAll(async () => {
    await typist.server?.close();
    rmSync(typist.project, { recursive: true });
  });
  return typist;
}
