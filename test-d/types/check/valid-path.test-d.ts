import { expectType } from 'tsd';
import {
  dynamic,
  get,
  getOrThrow,
  has,
  set,
  setIn,
  update,
  type Get,
  type Paths,
  type PathsTo,
  type ValidPath,
} from 'surepath';
import { a, type Config, type Payment } from '../../schemas.js';

const config = a<Config>();

export function rev<T extends { meta: { rev: number } }>(doc: T): number {
  return get(doc, 'meta.rev');
}

export function constrained<T extends { name: string; rows: { id: number }[]; readonly id: 1 }>(
  doc: T,
) {
  const name: string = get(doc, ['name']);
  const id: number | undefined = get(doc, 'rows[0].id');
  const sure: number = get(doc, 'rows.0.id', 0) + getOrThrow(doc, 'rows.0.id');
  // @ts-expect-error a typo
  get(doc, 'nmae');
  // @ts-expect-error may be undefined
  const wrong: number = get(doc, 'rows.0.id');
  const same: T = setIn(doc, 'name', 'x');
  set(doc, 'name', 'x');
  update(doc, 'name', (current) => current.toUpperCase());
  // @ts-expect-error the wrong type
  set(doc, 'name', 1);
  // @ts-expect-error readonly
  set(doc, 'id', 1);
  return [name, id, sure, wrong, same];
}

export function unconstrained<T>(doc: T, box: { value: T }): T {
  const value: unknown = get(doc, 'value');
  // @ts-expect-error nothing is known of T, so the value is unknown
  const wrong: T | string | undefined = get(doc, 'value');
  // @ts-expect-error a caller's object may have a type
  get(doc, a<string>());
  get(doc, dynamic(a<string>()));
  set(doc, dynamic('value'), [value, wrong]);
  return get(box, 'value');
}

export function genericValue<Value>(boxes: Record<string, { value: Value }>, value: Value) {
  set(boxes, 'first.value', value);
  // @ts-expect-error not a Value
  set(boxes, 'first.value', 1);
}

export function narrowed<T extends { meta?: { rev: number } }>(doc: T): [number, T] {
  return has(doc, 'meta.rev') ? [doc.meta.rev, doc] : [0, doc];
}

export function anyColumn<T>(
  row: T,
  path: Paths<T>,
  text: PathsTo<T, string>,
  key: keyof T & string,
): unknown[] {
  return [get(row, path), get(row, text), get(row, key)];
}

export function last4<T extends Payment>(pay: T): string | undefined {
  return get(pay, 'last4');
}

function setting<const P extends string>(path: ValidPath<Config, P>): Get<Config, P> {
  if (!has(config, path)) throw new Error(path);
  return get(config, path);
}
expectType<number>(setting('db.port'));
// @ts-expect-error a typo
setting('db.prot');

function pluck<T, const P extends string>(rows: T[], path: ValidPath<T, P>): Get<T, P>[] {
  return rows.map((row) => get(row, path));
}
expectType<number[]>(pluck([config], 'db.port'));
// @ts-expect-error a typo
pluck([config], 'db.prot');

function cell<T, P extends Paths<T>>(row: T, path: P): Get<T, P> {
  return get(row, path);
}
expectType<number>(cell(config, 'db.port'));
expectType<string | undefined>(cell(config, 'hosts.0.name'));
// @ts-expect-error a typo
cell(config, 'db.prot');
