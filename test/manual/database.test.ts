import { parse } from 'node:querystring';
import { Binary, Decimal128, deserialize, Long, ObjectId, serialize } from 'bson';
import { expect, test } from 'vitest';
import { toUpdate } from '../../examples/database.js';

test("bson's values, a RegExp and a bigint reach the wire whole", () => {
  const values = {
    id: new ObjectId(),
    price: Decimal128.fromString('1.10'),
    count: Long.fromString('9007199254740993'),
    bytes: new Binary(Uint8Array.of(1)),
    rule: /^a/i,
    big: 2n ** 60n,
    none: null,
  };
  const { $set } = toUpdate({ doc: { ...values, empty: {}, gone: undefined } });
  expect(Object.keys($set)).toEqual(Object.keys(values).map((key) => `doc.${key}`));
  expect(Object.values(deserialize(serialize($set)))).toEqual(
    Object.values(deserialize(serialize(values))),
  );
});

test("so does an instance with fields of its own, as Firestore's increment() is", () => {
  const visits = new (class Increment {
    operand = 1;
  })();
  expect(toUpdate({ stats: { visits } }).$set['stats.visits']).toBe(visits);
});

test('a group without a prototype gives dotted keys, and nothing if it is empty', () => {
  const change = { address: parse('city=Oslo'), prefs: Object.create(null) };
  expect(toUpdate(change)).toEqual({ $set: { 'address.city': 'Oslo' } });
});

test('a group that is an instance is set whole, unless it is spread', () => {
  const address = new (class Address {
    city = 'Oslo';
  })();
  expect([toUpdate({ address }).$set, toUpdate({ address: { ...address } }).$set]).toEqual([
    { address },
    { 'address.city': 'Oslo' },
  ]);
});
