/* eslint-disable @typescript-eslint/no-extraneous-class -- instances are what is compared */
import { runInNewContext } from 'node:vm';
import { Binary, Decimal128, deserialize, Long, ObjectId, serialize, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { applyChanges, diff } from 'surepath';

const differ = (one, other) => diff({ x: one }, { x: other }).length > 0;

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Money {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get doubled() {
    return new Money(this.#cents * 2);
  }
}
class Sealed {
  #n;
  constructor(n) {
    this.#n = n;
  }
  toJSON() {
    return { n: this.#n };
  }
}
class Zoned extends Date {}

function loop(n) {
  const map = new Map([['n', n]]);
  return map.set('self', map);
}

test.each([
  (n) => new URL(`https://example.org/${n}`),
  (n) => new RegExp('a', n === 1 ? 'i' : 'g'),
  (n) => new Map([['a', { n }]]),
  (n) => new Map([[{ n }, 'a']]),
  (n) => new Set([0, n]),
  (n) => new Set([[n]]),
  (n) => Uint8Array.of(0, n),
  (n) => Buffer.from([n]),
  (n) => Float64Array.of(n).buffer,
  (n) => new DataView(Uint8Array.of(9, n).buffer, 1),
  (n) => new Headers({ n }),
  (n) => new URLSearchParams({ n }),
  (n) => new ObjectId(String(n).repeat(24)),
  (n) => new UUID(String(n).repeat(32)),
  (n) => Decimal128.fromString(`1.${n}`),
  (n) => Long.fromInt(n),
  (n) => new Binary(Uint8Array.of(n)),
  (n) => new Decimal(`1.${n}`),
  (n) => dayjs(n),
  (n) => new Point(n),
  (n) => new Money(n),
  (n) => new Sealed(n),
  (n) => new Zoned(n),
  (n) => Object.assign(new Date(0), { n }),
  (n) => Object.assign(new Map(), { n }),
  loop,
])('two of %s are compared by what they hold', (create) => {
  expect([differ(create(1), create(1)), differ(create(1), create(2))]).toEqual([false, true]);
  const changes = diff({ x: create(1) }, { x: create(2) });
  expect(applyChanges({ x: create(1) }, changes).x).toBe(changes[0].value);
});

test("a map's and a set's order does not count", () => {
  expect(differ(new Set([1, 2]), new Set([2, 1]))).toBe(false);
  expect(
    differ(new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))),
  ).toBe(false);
});

test.each([
  () => new WeakMap(),
  () => Promise.resolve(1),
  () => new Blob(['a']),
  () => new (class Hidden {})(),
  () => () => 1,
  () => Object.create(Point.prototype),
])('nothing shows that two of %s are equal', (create) => {
  expect(differ(create(), create())).toBe(true);
});

test.each([
  [new Point(1), { x: 1 }],
  [new Point(1), new (class Other extends Point {})(1)],
  [new Date(1), new Zoned(1)],
  [Uint8Array.of(1), Int8Array.of(1)],
  [new Map([[1, undefined]]), new Map([[2, undefined]])],
  [new Set([{}]), new Set([{ a: undefined }])],
  [new Map(), runInNewContext('new Set()')],
])('%o is not %o', (one, other) => {
  expect([differ(one, other), differ(other, one)]).toEqual([true, true]);
});

test('two reads of one document have no change', () => {
  const bytes = serialize({ _id: new ObjectId(), rows: [{ _id: new ObjectId(), rule: /a/i }] });
  expect(diff(deserialize(bytes), deserialize(bytes))).toEqual([]);
});

test('past the limit of depth two values differ, and shared parts are compared once', () => {
  const chain = (length, wrap) => Array.from({ length }).reduce(wrap, 1);
  const deep = () => chain(100_000, (x) => new Point(x));
  const shared = () => chain(60, (x) => new Point([x, x]));
  expect([differ(deep(), deep()), differ(shared(), shared())]).toEqual([true, false]);
});

const hiding = (point) => Object.defineProperty(point, 'x', { enumerable: false });
const withField = (name) => Object.assign(new Point(1), { [name]: undefined });
class Silent {
  toJSON() {}
}
class Empty {
  toJSON() {
    return {};
  }
}

test.each([
  ['the source of a pattern', () => /a/, /b/],
  ['an entry more', () => new Map([[1, 1]]), new Map([1, 2].map((key) => [key, 1]))],
  ['a byte more', () => Uint8Array.of(1), Uint8Array.of(1, 0)],
  ['the name of a field that is undefined', () => withField('a'), withField('b')],
  ['whether a field is enumerable', () => withField('a'), hiding(withField('a'))],
  ['the order of a query', () => new URLSearchParams('a=1&a=2'), new URLSearchParams('a=2&a=1')],
  ['an object for a primitive', () => new Point({}), new Point(1)],
  [
    'a field beside a byteLength',
    () => Object.assign(new Point(1), { byteLength: 0 }),
    Object.assign(new Point(2), { byteLength: 0 }),
  ],
])('%s is a change', (_, make, other) => {
  expect([differ(make(), make()), differ(make(), other), differ(other, make())]).toEqual([
    false,
    true,
    true,
  ]);
});

test('two instances whose JSON shows nothing differ', () => {
  expect([differ(new Silent(), new Silent()), differ(new Empty(), new Empty())]).toEqual([
    true,
    true,
  ]);
});
