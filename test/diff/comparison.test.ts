import { expect, test } from 'vitest';
import { diff } from 'surepath';
import { errorOf, whilePolluted } from '../support/helpers.js';

test('a cycle on one side alone is refused, at its path', () => {
  const looped = { a: {} };
  looped.a.b = looped;
  const finite = { a: { b: { a: 1 } } };
  for (const sides of [
    [looped, finite],
    [finite, looped],
  ]) {
    const { reason, message } = errorOf(() => diff(...sides));
    expect([reason, message]).toEqual(['cycle', expect.stringContaining("'a.b'")]);
  }
});

test('a hole is no element, whatever a prototype has there', () => {
  const [holed, full] = [{ list: Array(1) }, { list: ['P'] }];
  const changes = whilePolluted(Array.prototype, 0, { value: 'P', writable: true }, () =>
    [diff(holed, full), diff(full, holed)].map(({ length }) => length),
  );
  expect(changes).toEqual([1, 1]);
});
