// An immutable reducer over readonly state.
import { setIn, unsetIn, updateIn } from 'surepath';

interface State {
  readonly filter: { readonly text: string };
  readonly todos: readonly { readonly title: string; readonly done: boolean }[];
}

type Action =
  | { type: 'search'; text: string }
  | { type: 'toggle'; index: number }
  | { type: 'remove'; index: number };

function reduce(state: State, action: Action): State {
  switch (action.type) {
    case 'search':
      return setIn(state, 'filter.text', action.text);
    case 'toggle':
      return updateIn(state, ['todos', action.index, 'done'], (done) => !done);
    case 'remove':
      return unsetIn(state, `todos.${action.index}`);
  }
}

const before: State = {
  filter: { text: '' },
  todos: [
    { title: 'Wash', done: false },
    { title: 'Cook', done: false },
  ],
};
const actions: Action[] = [
  { type: 'toggle', index: 1 },
  { type: 'remove', index: 0 },
];
const after = actions.reduce(reduce, before);

console.log(JSON.stringify(after.todos));
console.log(`The filter is shared: ${after.filter === before.filter}`);
console.log(`No change, same state: ${reduce(after, { type: 'search', text: '' }) === after}`);
