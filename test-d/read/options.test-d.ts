import { expectType } from 'tsd';
import { findAll, getAll } from 'surepath';
import { a } from '../schemas.js';

declare class Money {
  cents: number;
  currency: string;
  private brand;
}

declare function isMoney(value: unknown): value is Money;

const order = a<{ id: 1; total: Money; tags: readonly string[]; to: { city: string } }>();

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
