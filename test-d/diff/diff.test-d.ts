import { expectType } from 'tsd';
import { diff, dynamic, get, setIn, type Change } from 'surepath';
import { a, type Folder } from '../schemas.js';

interface Trip {
  title: string;
  note?: string;
  on: Date;
  stops: { city: string; tags: string[] }[];
  prices: Record<string, number>;
  pay:
    | { via: 'card'; extra: { fee: number } }
    | { via: 'cash'; extra: { exact: boolean } }
    | { via: 'none' };
  cors: { '*': { '**': 1 | 2 }; 'a.b': string; 0: string };
}

expectType<Change<Trip>[]>(diff(a<Trip>(), a<Trip>(), { leaf: Array.isArray, equal: Object.is }));
// @ts-expect-error another type
diff(a<Trip>(), a<Folder>());
// @ts-expect-error no object
diff('a', 'b');

export function narrow(change: Change<Trip>): void {
  if (change.path === 'title') {
    expectType<readonly ['replace', string, string]>([
      change.op,
      change.value,
      change.previous,
    ] as const);
  }
  if (change.path === 'on') expectType<Date>(change.value);
  if (change.path === 'stops') expectType<Trip['stops']>(change.value);
  if (change.path === 'stops.3.tags.0') expectType<string>(change.value);
  if (change.path === 'prices.eu') expectType<number | undefined>(change.value);
  if (change.path === 'note') {
    expectType<string | undefined>(change.previous);
    if (change.op !== 'remove') expectType<string>(change.value);
  }
  // Two members of a union are compared key by key.
  if (change.path === 'pay.extra.fee') expectType<'add' | 'replace' | 'remove'>(change.op);
  if (change.path === 'cors.\\*.\\**') expectType<1 | 2>(change.value);
  if (change.path === 'cors.a\\.b' || change.path === 'cors.\\0') expectType<string>(change.value);
  // @ts-expect-error misspelt
  if (change.path === 'stops.0.ctiy') return;
  // @ts-expect-error a star is escaped
  if (change.path === 'cors.*') return;
  get(a<Trip>(), change.path);
  setIn(a<Trip>(), dynamic(change.path), change.value);
}

export function recur(change: Change<Folder>, loose: Change<any>): void {
  if (change.path === 'label') expectType<string>(change.value);
  if (change.path === 'above.above.label') expectType<unknown>(change.value);
  expectType<string>(loose.path);
  expectType<unknown>(loose.value);
}

// Generic code
export function pathsOf<Model extends object>(before: Model, after: Model): string[] {
  const changes: Change<Model>[] = diff(before, after);
  return changes.filter(({ op }) => op !== 'remove').map(({ path }) => path);
}

// A star is escaped where an enum's member is the key, too.
enum Origin {
  Any = '*',
  Own = 'own',
}
export function byOrigin({ path }: Change<Record<Origin, boolean>>): void {
  expectType<'\\*' | 'own'>(path);
}

export function rowsOf(before: Trip, after: Trip): void {
  for (const { rows = [], mergeBy } of diff(before, after, { id: 'city' })) {
    expectType<string | undefined>(mergeBy);
    for (const note of rows) if ('id' in note) expectType<string | number>(note.id);
  }
  // @ts-expect-error a key is named by a string
  diff(before, after, { id: true });
}
