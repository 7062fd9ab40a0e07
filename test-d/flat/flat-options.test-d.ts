import { expectType } from 'tsd';
import { flatten, paths, unflatten, withSeparator, type Flatten } from 'surepath';
import { a, type Folder } from '../schemas.js';

declare class Money {
  cents: number;
  currency: string;
  private brand;
}
declare function isMoney(value: unknown): value is Money;
const order = a<{ id: 1; total: Money; tags: readonly string[]; to: { city: string } }>();
const plain = a<{ id: 1; to: { city: string; at: { lat: number } } }>();

// leaf
expectType<Money>(flatten(order, { leaf: isMoney }).total);
// @ts-expect-error kept whole
void flatten(order, { leaf: isMoney })['total.cents'];
expectType<readonly string[]>(flatten(order, { leaf: Array.isArray }).tags);
expectType<string>(flatten(order, { leaf: Array.isArray })['to.city']);
expectType<`${number}`[]>(paths(a<string[][]>(), { leaf: Array.isArray }));
expectType<'total'[]>(
  paths(a<{ total: Money }>(), { leaf: (value): value is Money => value instanceof Money }),
);
// The declared type is wider than the guard's, so the value may be kept or entered.
expectType<{ price?: { cents: number }; 'price.cents'?: number | undefined }>(
  flatten(a<{ price: { cents: number } }>(), { leaf: isMoney }),
);
// @ts-expect-error the result's type could not follow a test that is no guard
flatten(order, { leaf: (): boolean => true });

// depth
expectType<{ id: 1; to: { city: string; at: { lat: number } } }>(flatten(plain, { depth: 1 }));
expectType<{ id: 1; 'to.city': string; 'to.at': { lat: number } }>(flatten(plain, { depth: 2 }));
expectType<('id' | 'to/city' | 'to/at')[]>(withSeparator('/').paths(plain, { depth: 2 }));
expectType<Folder | undefined>(flatten(a<Folder>(), { depth: 1 }).above);
expectType<Record<string, unknown>>(flatten(plain, { depth: a<number>() }));
expectType<Record<string, unknown>>(flatten(plain, { depth: a<1 | 2>() }));
expectType<Money>(flatten(order, { depth: 3, leaf: isMoney }).total);
// @ts-expect-error a depth is an option
flatten(plain, 2);
// @ts-expect-error no such option
flatten(plain, { depth: 2, maxDepth: 2 });
expectType<{ id: 1; 'to.city': string; 'to.at.lat': number }>(flatten(plain, {}));

// A pattern also matches longer keys, and one at the limit holds its container whole.
type Repos = Record<string, { owner: { id: 1 } | null; fork: { owner: { id: 1 } | null } }>;
expectType<{ id: 1 } | null | undefined>(flatten(a<Repos>(), { depth: 3 })['app.fork.owner']);
expectType<null | undefined>(flatten(a<Repos>(), { depth: 4 })['app.fork.owner']);
type Rows = { rows: [number, ...[{ on: true }][]] };
expectType<{ on: true } | undefined>(flatten(a<Rows>(), { depth: 3 })['rows.1.0']);
expectType<number | undefined>(flatten(a<Rows>(), { depth: 4 })['rows.1']);
type Hosts = Record<string, { id: string; by: { 'a.id': { n: 1 } } }>;
expectType<{ n: 1 } | undefined>(flatten(a<Hosts>(), { depth: 3 })['web.by.a\\.id']);
expectType<string | undefined>(flatten(a<Hosts>(), { depth: 4 })['web.id']);
type Tree = { id: string; below: Record<string, Tree> };
expectType<string | undefined>(flatten(a<Record<string, Tree>>(), { depth: 5000 })['top.id']);

export function inGenericCode<Row extends object>(
  row: Row,
): [Flatten<Row>, Flatten<Row, { depth: 1 }>] {
  return [flatten(row), flatten(row, { depth: 1 })];
}

export function withOtherOptions<Row extends object>(
  row: Row,
): [Flatten<Row, { leaf: Date; depth: 2 }>, Flatten<Row, { separator: '/'; depth: 1 }>, object] {
  return [
    flatten(row, { leaf: (value): value is Date => value instanceof Date, depth: 2 }),
    withSeparator('/').flatten(row, { depth: 1 }),
    flatten(row),
  ];
}
export const deeper = <Row extends object>(row: Row): Flatten<Row, { depth: 1 }> =>
  // @ts-expect-error another depth gives other keys
  flatten(row, { depth: 2 });

// `map` passes an index where the options stand.
const rows = a<{ id: number; user: { name: string } }[]>();
expectType<{ id: number; 'user.name': string }[]>(rows.map(flatten));
expectType<('id' | 'user.name')[][]>(rows.map(paths));
expectType<Record<string, unknown>[]>(rows.map(flatten).map(unflatten));
expectType<{ id: number; 'user/name': string }[]>(rows.map(withSeparator('/').flatten));
