import { expectType } from 'tsd';
import { findAll, flatten, getAll, paths, unflatten, withSeparator, type Flatten } from 'surepath';
import { a, type Folder } from './schemas.js';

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

export function inGenericCode<Row extends object>(
  row: Row,
): [Flatten<Row>, Flatten<Row, { depth: 1 }>] {
  return [flatten(row), flatten(row, { depth: 1 })];
}

// Patterns
expectType<Money[]>(getAll(a<{ sum: { net: Money } }>(), 'sum.*.**', { leaf: isMoney }));
expectType<Money[]>(getAll(order, 'total', { leaf: isMoney }));
expectType<number[]>(getAll(order, '**.cents'));
// @ts-expect-error only inside a leaf
getAll(order, '**.cents', { leaf: isMoney });
expectType<{ path: string; value: string }[]>(findAll(order, '*.city', { leaf: isMoney }));
expectType<string[][]>(getAll(a<string[][]>(), '*', { leaf: Array.isArray }));
// @ts-expect-error a pattern has its own depth
getAll(order, '**', { depth: 1 });

// gaps
expectType<Record<string, unknown>>(unflatten({}, { gaps: 'keys' }));
// @ts-expect-error no such choice
unflatten({}, { gaps: 'fill' });
// @ts-expect-error gaps is an option
unflatten({}, 'close');

// A collection's key as the second argument, as lodash's mapValues passes it.
declare function mapValues<Value, Result>(
  record: Record<string, Value>,
  map: (value: Value, key: string) => Result,
): Result[];
expectType<{ 'a.b': 1 }[]>(mapValues(a<Record<string, { a: { b: 1 } }>>(), flatten));
expectType<Record<string, unknown>[]>(mapValues(a<Record<string, object>>(), unflatten));
