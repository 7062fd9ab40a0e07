// A Zustand store with one typed action for every change.
import { patchIn, type ValidPatch } from 'surepath';
import { createStore } from 'zustand/vanilla';

interface Settings {
  readonly theme: { readonly mode: 'light' | 'dark'; readonly size: number };
  readonly users: Readonly<Record<string, { readonly age: number }>>;
}

interface Store {
  settings: Settings;
  patch: <const Changes>(changes: ValidPatch<Settings, Changes, 'setIn'>) => void;
}

const store = createStore<Store>()((setState) => ({
  settings: { theme: { mode: 'light', size: 14 }, users: {} },
  patch: (changes) => setState(({ settings }) => ({ settings: patchIn(settings, changes) })),
}));

store.subscribe(({ settings }, before) => {
  console.log(JSON.stringify(settings), `same theme: ${settings.theme === before.settings.theme}`);
});

const { patch } = store.getState();
patch({ 'theme.mode': 'dark', 'theme.size': 16 });
patch({ 'users.ann.age': 3 });

// @ts-expect-error not a mode
export const dim = (): void => patch({ 'theme.mode': 'dim' });
