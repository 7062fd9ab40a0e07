import { describe, expect, test } from 'vitest';
import { omit, unsetAll, updateAll, updateAllIn, withSeparator } from 'surepath';
import { Door, errorOf } from '../../support/helpers.js';

const double = (value) => value * 2;

describe.each(['updateAll', 'updateAllIn', 'unsetAll'])('%s', (name) => {
  const write = { updateAll, updateAllIn, unsetAll }[name];

  test.each([
    [{}, '*.__proto__.x', 'unsafe'],
    [JSON.parse('{"__proto__":{"x":1}}'), '**.x', 'unsafe'],
    [{ held: Door.prototype }, '*.open', 'unsafe'],
    [Object.create({ shared: { x: 1 } }), 'shared.*', 'unsafe'],
    [{ l: [] }, '*.length', 'index'],
    [{}, [], 'malformed'],
    [{}, 'a[', 'malformed'],
  ])('refusal %#', (data, pattern, reason) => {
    expect(errorOf(() => write(data, pattern, double)).reason).toBe(reason);
  });

  test('takes another separator', () => {
    const [ours, plain] = [{ a: { n: 1 } }, { a: { n: 1 } }];
    expect(withSeparator('/')[name](ours, '*/n', double)).toEqual(write(plain, '*.n', double));
    expect(ours).toEqual(plain);
  });
});

test.each([omit, unsetAll, updateAll, updateAllIn])(
  '%o throws for the key of an element without its star',
  (write) => {
    const run = (data, pattern) =>
      write === omit ? omit(data, pattern) : write(data, pattern, () => 0);
    const teams = () => ({ red: { users: [null, { pw: 1 }], tags: ['a'] } });
    for (const [pattern, meant] of [
      ['red.users.pw', 'red.users.*.pw'],
      ['*.users.pw', '*.users.*.pw'],
    ]) {
      const { reason, message } = errorOf(() => run(teams(), pattern));
      expect([reason, message]).toEqual([
        'index',
        expect.stringContaining(`did you mean '${meant}'?`),
      ]);
    }
    // No element has the key, or a wildcard has met the array by chance.
    for (const pattern of ['red.tags.pw', 'red.*.pw', '**.users.pw']) {
      const data = teams();
      run(data, pattern);
      expect(data).toEqual(teams());
    }
  },
);
