import { Binary, Decimal128, deserialize, Long, ObjectId, serialize } from 'bson';
import { expect, test } from 'vitest';
import { toUpdate } from '../../examples/database.js';

const valuesOf = (n) => ({
  id: new ObjectId(String(n).repeat(24)),
  price: Decimal128.fromString(`1.1${n}`),
  count: Long.fromString(`900719925474099${n + 3}`),
  bytes: new Binary(Uint8Array.of(n)),
  rule: new RegExp(`a{${n}}`, 'i'),
});
const read = (n) => deserialize(serialize({ doc: valuesOf(n) }));

test("bson's values are set whole, and only if they have changed", () => {
  const after = read(2);
  expect(toUpdate(read(2), after)).toEqual({ $set: {}, $unset: {} });
  expect(Object.entries(toUpdate(read(1), after).$set)).toEqual(
    Object.entries(after.doc).map(([key, value]) => [`doc.${key}`, value]),
  );
});

test('a group with a key that MongoDB cannot name is set whole', () => {
  expect(toUpdate({ m: {} }, { m: { 'a.b': 2 } }).$set).toEqual({ m: { 'a.b': 2 } });
});
