import { describe, expect, test } from 'vitest';
import { unsetAll, updateAll, updateAllIn, withSeparator } from 'surepath';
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
