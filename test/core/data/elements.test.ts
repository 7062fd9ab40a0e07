import fc from 'fast-check';
import { expect, test } from 'vitest';
import { omit, setIn, unsetIn } from 'surepath';

const sparse = (length, elements) => Object.assign([], elements, { length });
const shapeOf = (array) => [array.length, Object.entries(array)];

// A loop over the length would take minutes here, and gigabytes.
test('a copy of a sparse array costs what its elements cost', () => {
  const list = sparse(4e9, { 0: 'a', 5: { t: 1 }, 3e9: 'z' });
  const { 5: row } = list;
  expect(shapeOf(setIn({ list }, 'list.1', 'b').list)).toEqual(
    shapeOf(sparse(4e9, { 0: 'a', 1: 'b', 5: row, 3e9: 'z' })),
  );
  expect(shapeOf(omit({ list }, '**.t').list)).toEqual(
    shapeOf(sparse(4e9, { 0: 'a', 5: {}, 3e9: 'z' })),
  );
  expect(shapeOf(unsetIn({ list }, 'list.5').list)).toEqual(
    shapeOf(sparse(4e9 - 1, { 0: 'a', [3e9 - 1]: 'z' })),
  );
});

test('a long array is copied whole', () => {
  const list = Array.from({ length: 250_000 }, (_, index) => index);
  expect(setIn(list, [0], 'a').join()).toBe(['a', ...list.slice(1)].join());
});

test('removing elements moves the others, and the holes, as splice does', () => {
  const lists = fc.sparseArray(fc.nat(), { maxLength: 3000, maxNumElements: 6, size: 'max' });
  const short = fc.sparseArray(fc.nat(), { maxLength: 8 });
  fc.assert(
    fc.property(fc.oneof(lists, short), fc.nat(), (list, bits) => {
      const gone = Object.keys(list).filter((_, position) => (bits >> position) & 1);
      const expected = list.slice();
      for (const index of gone.toReversed()) expected.splice(Number(index), 1);
      const paths = gone.map((index) => `list.${index}`);
      expect(shapeOf(omit({ list }, paths).list)).toEqual(shapeOf(expected));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['Array.prototype', Array.prototype],
  ['Object.prototype', Object.prototype],
])('the copy of a long array does not fill a hole from %s', (_, prototype) => {
  const list = Array.from({ length: 1000 }, () => 'a');
  Reflect.deleteProperty(list, 700);
  let copied;
  try {
    prototype[700] = 'added by other code';
    copied = setIn(list, [0], 'b');
  } finally {
    Reflect.deleteProperty(prototype, 700);
    Array.prototype.length = 0;
  }
  expect([copied[0], Object.hasOwn(copied, 700), copied.length]).toEqual(['b', false, 1000]);
});

test('a long array that opts out of concat is copied all the same', () => {
  const list = Object.assign(Array(1000).fill('a'), { [Symbol.isConcatSpreadable]: false });
  expect(setIn(list, [0], 'b').join('')).toBe('b'.padEnd(1000, 'a'));
});
