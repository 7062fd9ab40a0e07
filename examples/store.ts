// A Zustand store with typed actions, undo and redo.
import { applyChanges, diff, patchIn, trySetIn, unsetIn } from 'surepath';
import type { Change, ValidPatch } from 'surepath';
import { createStore } from 'zustand/vanilla';

interface State {
  readonly theme: { readonly mode: 'light' | 'dark'; readonly size: number };
  readonly todos: Readonly<Record<string, { readonly title: string; readonly done: boolean }>>;
}

const store = createStore<State>()(() => ({ theme: { mode: 'light', size: 14 }, todos: {} }));

const past: Change<State>[][] = [];
const future: Change<State>[][] = [];

function commit(next: State): void {
  const changes = diff(store.getState(), next);
  if (!changes.length) return;
  past.push(changes);
  future.length = 0;
  store.setState(next, true);
}

function travel(from: Change<State>[][], to: Change<State>[][], revert: boolean): void {
  const changes = from.at(-1);
  if (!changes) return;
  // A conflict throws here, before the history has moved.
  const next = applyChanges(store.getState(), changes, { revert });
  to.push(...from.splice(-1));
  store.setState(next, true);
}

const undo = (): void => travel(past, future, true);
const redo = (): void => travel(future, past, false);

const patch = <const Changes>(changes: ValidPatch<State, Changes, 'setIn'>): void =>
  commit(patchIn(store.getState(), changes));
// In a key list, an id may hold any character. `trySetIn` makes up no todo that has been deleted.
const finish = (id: string): void =>
  commit(trySetIn(store.getState(), ['todos', id, 'done'], true));
const remove = (id: string): void => commit(unsetIn(store.getState(), ['todos', id]));

store.subscribe((state, before) => {
  console.log(JSON.stringify(state), `same theme: ${state.theme === before.theme}`);
});

patch({ 'theme.mode': 'dark', 'todos["v1.2"]': { title: 'Ship', done: false } });
remove('v1.2');
finish('v1.2');
undo();
finish('v1.2');
undo();
redo();

// @ts-expect-error not a mode
export const dim = (): void => patch({ 'theme.mode': 'dim' });
