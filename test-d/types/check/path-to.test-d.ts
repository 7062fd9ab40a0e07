import { expectType } from 'tsd';
import {
  dynamic,
  get,
  set,
  setIn,
  toAccessor,
  withSeparator,
  type Accessor,
  type Get,
  type SetValue,
  type ValidPathTo,
  type WritablePathTo,
} from 'surepath';
import { a, type Config, type Folder } from '../../schemas.js';

type Address = { city: string; zip?: number };
type Trip = {
  readonly id: string;
  nick?: string;
  mode: 'car' | 'bus';
  home: Address;
  stops: Address[];
  days: number;
  note: string | null;
};
const trip = a<Trip>();

function text<const P extends string | readonly PropertyKey[]>(
  path: ValidPathTo<Trip, P, string>,
): string {
  const _field = toAccessor(path);
  expectType<Omit<Accessor<Trip, string, never>, 'path'>>(a<Omit<typeof _field, 'path'>>());
  // @ts-expect-error only checked for reading
  toAccessor(path).set(trip, 'x');
  return toAccessor(path).get(trip);
}
text('home.city');
text(['home', 'city']);
text(a<'id' | 'mode'>());
text(dynamic('any'));
// @ts-expect-error a typo
text('home.ctiy');
// @ts-expect-error a number
text('days');
// @ts-expect-error a container
text('home');
// @ts-expect-error may be undefined
text('stops.0.city');
// @ts-expect-error one bad member
text(a<'id' | 'days'>());
// @ts-expect-error not known
text(a<string>());

function shout<T, const P extends string>(model: T, path: WritablePathTo<T, P, string>): T {
  const field = toAccessor(path);
  expectType<Omit<Accessor<T, string | undefined, string>, 'path'>>(
    a<Omit<typeof field, 'path'>>(),
  );
  return field.set(model, (field.get(model) ?? '').toUpperCase());
}
expectType<Trip>(shout(trip, 'stops.0.city'));
shout(trip, 'nick');
shout(trip, `stops.${a<number>()}.city`);
shout(a<Folder>(), 'inside.0.inside.1.label');
// @ts-expect-error a new folder would be incomplete
shout(a<Folder>(), 'above.above.label');
shout(a<Config>(), 'db.tls.key');
// @ts-expect-error takes only some strings
shout(trip, 'mode');
// @ts-expect-error may give null
shout(trip, 'note');
// @ts-expect-error readonly
shout(trip, 'id');
// @ts-expect-error a number
shout(trip, 'days');
// @ts-expect-error a typo
shout(trip, 'nike');

function cleared<T, const P extends string>(
  model: T,
  path: WritablePathTo<T, P, string, 'setIn'>,
): T {
  // @ts-expect-error it may be readonly
  toAccessor(path).set(model, '');
  return toAccessor(path).setIn(model, '');
}
cleared(trip, 'id');

// They pass on to each other, and to the plain functions.
declare function maybe<T, const P extends string>(
  model: T,
  path: ValidPathTo<T, P, string | undefined>,
): void;
export function passing<T, const P extends string>(
  model: T,
  path: WritablePathTo<T, P, string>,
  sure: ValidPathTo<T, P, string>,
  value: SetValue<T, P>,
  unchecked: P,
): Get<T, P> {
  shout(model, path);
  cleared(model, path);
  maybe(model, path);
  maybe(model, sure);
  set(model, path, value);
  setIn(model, path, value);
  // @ts-expect-error only checked for reading
  shout(model, sure);
  // @ts-expect-error only checked for reading
  set(model, sure, value);
  // @ts-expect-error never checked
  maybe(model, unchecked);
  // @ts-expect-error never checked
  toAccessor(unchecked);
  // @ts-expect-error checked for another type
  maybe(trip, path);
  return get(model, sure);
}

declare function count<T, const P extends string>(model: T, path: ValidPathTo<T, P, number>): void;
export function wrongValue<T, const P extends string>(model: T, path: ValidPathTo<T, P, string>) {
  // @ts-expect-error checked for strings
  count(model, path);
}

export function constrained<T extends Trip>(model: T, partial: Partial<T>) {
  shout(model, 'home.city');
  maybe(partial, 'home.city');
  count(model, 'days');
  // @ts-expect-error a string
  count(model, 'id');
  // @ts-expect-error a number
  shout(model, 'days');
}

function put<T, const P extends string, V>(model: T, path: WritablePathTo<T, P, V>, value: V): T {
  return toAccessor(path).setIn(model, value);
}
export function genericValue<V>(box: { value: V }, value: V) {
  return put<{ value: V }, 'value', V>(box, 'value', value);
}

const slash = withSeparator('/');
function slashed<const P extends string>(
  path: ValidPathTo<Trip, P, string, { separator: '/' }>,
): string {
  // @ts-expect-error another separator
  toAccessor(path);
  return slash.toAccessor(path).get(trip);
}
slashed('home/city');
