import { expectType } from 'tsd';
import { dynamic, setIn, trySetIn, tryUpdateIn, withSeparator } from 'surepath';
import type { PathFunctions, SetValue, WritablePath } from 'surepath';
import { a } from '../schemas.js';

interface State {
  readonly todos: Readonly<Record<string, { readonly done: boolean; mode: 'on' | 'off' }>>;
  rows: { n: number }[];
  list?: number[];
  nick?: string;
}
const state = a<State>();
const id = a<string>();

expectType<State>(trySetIn(state, ['todos', id, 'done'], true));
expectType<State | null>(trySetIn(a<State | null>(), 'rows.0.n', 1));
expectType<State>(trySetIn(state, dynamic(id), 1));
// @ts-expect-error a typo
trySetIn(state, ['todos', id, 'dnoe'], true);
// @ts-expect-error the wrong type
trySetIn(state, ['todos', id, 'done'], 1);
// @ts-expect-error only a string
trySetIn(state, id, 1);
// @ts-expect-error an array's length
trySetIn(state, 'rows.length', 1);

// It creates no parent, so the spelling of an index does not matter.
trySetIn(state, 'list.2', 1);
// @ts-expect-error a missing list would become an object
setIn(state, 'list.2', 1);

// The updater gets a value that is there.
tryUpdateIn(state, ['rows', a<number>(), 'n'], (n) => (expectType<number>(n), n + 1));
expectType<State>(tryUpdateIn(state, `todos.${id}.mode`, () => 'on'));
// @ts-expect-error not a mode
tryUpdateIn(state, `todos.${id}.mode`, () => 'dim');
// @ts-expect-error a typo
tryUpdateIn(state, 'rows.0.m', (n) => n);

export function inGenericCode<T extends State>(data: T): T[] {
  // @ts-expect-error a typo
  trySetIn(data, 'rows.0.m', 1);
  return [trySetIn(data, 'rows.0.n', 1), tryUpdateIn(data, 'rows.0.n', (n) => n + 1)];
}

// A path that was checked for any write of a value serves here, and not the reverse.
export function wrappers<T, const P extends string>(
  data: T,
  value: SetValue<T, P>,
  paths: [
    WritablePath<T, P>,
    WritablePath<T, P, 'trySet'>,
    WritablePath<T, P, 'setIn'>,
    WritablePath<T, P, 'trySetIn'>,
  ],
): T[] {
  // @ts-expect-error not checked for creating a parent
  setIn(data, paths[3], value);
  return [
    trySetIn(data, paths[0], value),
    trySetIn(data, paths[1], value),
    trySetIn(data, paths[2], value),
    tryUpdateIn(data, paths[3], () => value),
  ];
}

const slash = withSeparator('/');
expectType<State>(slash.tryUpdateIn(state, 'rows/0/n', (n) => n + 1));
// @ts-expect-error the other separator
slash.trySetIn(state, 'rows.0.n', 1);
slash satisfies PathFunctions<{ separator: '/' }>;
