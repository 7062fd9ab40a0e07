import { describe, expect, test } from 'vitest';
import { unflatten, withSeparator } from 'surepath';
import { errorOf } from '../support/helpers.js';

describe('gaps', () => {
  const nest = (query, gaps) => unflatten(new URLSearchParams(query), { gaps });

  test.each([
    ['qty[48213]=2', { qty: { 48213: '2' } }, { qty: ['2'] }],
    ['qty[17]=2', { qty: { 17: '2' } }, { qty: ['2'] }],
    [
      'r[0][n]=a&r[2][n]=c',
      { r: { 0: { n: 'a' }, 2: { n: 'c' } } },
      { r: [{ n: 'a' }, { n: 'c' }] },
    ],
    ['r[1]=b&r[0]=a', { r: ['a', 'b'] }, { r: ['a', 'b'] }],
    ['r.10=b&r.9=a', { r: { 9: 'a', 10: 'b' } }, { r: ['a', 'b'] }],
    ['r["1"]=a', { r: { 1: 'a' } }, { r: { 1: 'a' } }],
    ['r[1]=a&r.n=b', { r: { 1: 'a', n: 'b' } }, { r: { 1: 'a', n: 'b' } }],
    ['[9e3]=a', { '9e3': 'a' }, { '9e3': 'a' }],
    ['[1800000000000]=b&[900000000000]=a', { 1800000000000: 'b', 900000000000: 'a' }, ['a', 'b']],
    ['r[4000000000]=a&r[77]=b', { r: { 77: 'b', 4000000000: 'a' } }, { r: ['b', 'a'] }],
    ['r[3][5]=a&r[3][5]=b', { r: { 3: { 5: ['a', 'b'] } } }, { r: [[['a', 'b']]] }],
  ])('%s, in either order', (query, asKeys, closed) => {
    const isRepeated = query.startsWith('r[3]');
    for (const pairs of isRepeated ? [query] : [query, query.split('&').reverse().join('&')]) {
      expect(nest(pairs, 'keys')).toStrictEqual(asKeys);
      expect(nest(pairs, 'close')).toStrictEqual(closed);
    }
  });

  test('[] appends to a closed array, and conflicts with ids', () => {
    expect(nest('r[]=b&r[5]=a', 'close')).toEqual({ r: ['a', 'b'] });
    expect(errorOf(() => nest('r[]=b&r[5]=a', 'keys')).reason).toBe('conflict');
    expect(withSeparator('/').unflatten({ 'r/5': 1 }, { gaps: 'close' })).toEqual({ r: [1] });
  });

  test('the refusal of a large index names the option', () => {
    expect(() => nest('qty[48213]=2')).toThrow('the option gaps');
  });
});
