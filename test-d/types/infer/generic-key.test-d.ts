import { expectType } from 'tsd';
import { get, set, setIn, trySetIn, updateIn } from 'surepath';
import { a, type Payment } from '../../schemas.js';

type Row = { title: string; size: number; note?: string };
const state = a<{ rows: Row[]; byId: Record<string, Row>; one: Row; fixed: Readonly<Row> }>();

export function edit<Key extends keyof Row>(index: number, id: string, key: Key, value: Row[Key]) {
  setIn(state, ['rows', index, key], value);
  set(state, ['rows', index, key], value);
  set(state.one, key, value);
  setIn(state.fixed, key, get(state.one, key));
  trySetIn(state, ['byId', id, key], value);
  updateIn(state, ['rows', index, key], (current) => current ?? value);
  // @ts-expect-error not what every key holds
  set(state, ['rows', index, key], 'x');
  // @ts-expect-error not what every key holds
  set(state.one, key, 'x');
  // @ts-expect-error readonly
  set(state, ['fixed', key], value);
  // @ts-expect-error readonly
  set(state.fixed, key, value);
  // @ts-expect-error a new entry would be incomplete
  setIn(state, ['byId', id, key], value);
  // @ts-expect-error a typo
  setIn(state, ['rwos', index, key], value);
}

export function read<Key extends keyof Row>(index: number, key: Key): Row[Key][] {
  // @ts-expect-error the row may be missing
  const sure: Row[Key] = get(state, ['rows', index, key]);
  get(state.one, key) satisfies Row[keyof Row];
  return [sure, get(state.one, [key]), get(state, ['one', key])];
}

const cell = <Key extends keyof Row>(key: Key) => get(state, ['rows', 0, key]);
expectType<number | undefined>(cell('size'));

export function others<Dotted extends 'a.b' | 'c', Shared extends keyof Payment>(
  dotted: Dotted,
  shared: Shared,
) {
  const odd = a<{ 'a.b': 1; c: 2 }>();
  // @ts-expect-error as a string, that key is two
  set(odd, dotted, odd[dotted]);
  // @ts-expect-error a discriminant
  set(a<Payment>(), [shared], a<Payment>()[shared]);
}
