import { expect, test } from 'vitest';
import { audit } from '../../examples/audit-log.js';

const orderOf = (count, ...ids) => ({
  status: 'open',
  updatedAt: new Date(count),
  lines: ids.map((id) => ({ id, count, updatedAt: new Date(count) })),
});

test('a new order of the lines, and new time stamps, are no change', () => {
  const after = { ...orderOf(1, 'b', 'a'), updatedAt: new Date() };
  expect(audit(orderOf(1, 'a', 'b'), after)).toEqual([]);
});

test.each([
  ['updatedAt', 'updatedAt'],
  ['__proto__', '__proto__'],
  ['v1.2', 'v1\\.2'],
])('follows a line whose id is %s', (id, spelt) => {
  expect(audit(orderOf(1, id), orderOf(2, id))).toEqual([`replace lines.${spelt}.count: 1 -> 2`]);
});

test('loses no line that repeats an id', () => {
  expect(() => audit(orderOf(1, 'a'), orderOf(1, 'a', 'a'))).toThrow('one id');
});
