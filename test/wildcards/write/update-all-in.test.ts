import { expect, test } from 'vitest';
import { updateAllIn } from 'surepath';
import { deepFreeze, Door, errorOf } from '../../support/helpers.js';

const double = (value) => value * 2;

test('updateAllIn takes frozen data, shares the rest, and copies no class instance', () => {
  const data = deepFreeze({ l: [{ n: 1 }, { n: 0 }] });
  expect(updateAllIn(data, 'l.*.n', double).l[1]).toBe(data.l[1]);
  expect(updateAllIn(data, '**.n', (n) => n)).toBe(data);
  expect(errorOf(() => updateAllIn([new Door()], '*.width', double)).reason).toBe('unsafe');
});

test("the error for an array's length names the way to it", () => {
  const { reached } = errorOf(() => updateAllIn({ a: { b: [] } }, 'a.*.length', () => 0));
  expect(reached).toEqual(['a', 'b']);
});
