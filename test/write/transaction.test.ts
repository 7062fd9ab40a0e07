import { expect, test } from 'vitest';
import { unsetAll } from 'surepath';
import { errorOf } from '../support/helpers.js';

// An element that is taken out of such an array could not be put back.
test('an array that cannot grow is refused before an observer sees any removal', () => {
  const seen = [];
  const watched = new Proxy(
    { a: 1 },
    { deleteProperty: (target, key) => (seen.push(key), Reflect.deleteProperty(target, key)) },
  );
  const list = Object.preventExtensions([1]);
  expect(errorOf(() => unsetAll({ watched, list }, '*.*')).reason).toBe('readonly');
  expect([seen, list]).toEqual([[], [1]]);
});

test('an object that cannot grow loses its keys', () => {
  const box = Object.preventExtensions({ a: 1 });
  expect([unsetAll({ box }, 'box.*'), box]).toEqual([1, {}]);
});
