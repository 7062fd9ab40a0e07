import { expect, test } from 'vitest';
import { flatten, unflatten } from 'surepath';
import { deepFreeze, errorOf, nested, runApart, testApart } from '../support/helpers.js';

const fromQuery = (query) => unflatten(new URLSearchParams(query));
const reversed = (query) => query.split('&').reverse().join('&');

test.each([
  ['n=1&xs[0]=a&xs[1]=b&p[q][r]=c', { n: '1', xs: ['a', 'b'], p: { q: { r: 'c' } } }],
  ['xs.1=b&xs.0=a', { xs: ['a', 'b'] }],
  ['xs.1=b&xs.2=c', { xs: { 1: 'b', 2: 'c' } }],
  ['xs[1]=b', { xs: Object.assign([], { 1: 'b' }) }],
  ['xs[0]=a&xs.length=9', { xs: { 0: 'a', length: '9' } }],
  ['xs[0]=a&xs[-1]=b', { xs: { 0: 'a', '-1': 'b' } }],
  ['xs["0"]=a', { xs: { 0: 'a' } }],
  ['seats.3000000000=a', { seats: { 3000000000: 'a' } }],
  ['tags[]=b&tags[0]=a', { tags: ['a', 'b'] }],
  ['a[\\[]=1&b\\\\[]=2', { a: { '[': '1' }, 'b\\': ['2'] }],
  [
    'constructor.prototype.x=1&valueOf.x=2',
    { constructor: { prototype: { x: '1' } }, valueOf: { x: '2' } },
  ],
  ['a[500]=1&b[500]=2', { a: Object.assign([], { 500: '1' }), b: Object.assign([], { 500: '2' }) }],
])('nests %s in either order', (query, expected) => {
  expect(fromQuery(query)).toEqual(expected);
  expect(fromQuery(reversed(query))).toEqual(expected);
});

test.each([
  ['a=1&a.b=2', 'conflict'],
  ['a=1&a[]=2', 'conflict'],
  ['a[]=1&a.b=2', 'conflict'],
  ['__proto__.x=1', 'unsafe'],
  ['a[__proto__]=1', 'unsafe'],
  ['a["__proto\\__"][]=1', 'unsafe'],
  ['a[3000000000]=1', 'index'],
  ['a[500]=1&b[501]=2', 'index'],
  ['a[=1', 'malformed'],
  ['a[][b]=1', 'malformed'],
  ['[]=1', 'malformed'],
  [`${'a.'.repeat(1000)}a=1`, 'limit'],
  [`${'a.'.repeat(999)}a[]=1`, 'limit'],
])('case %#: refuses in either order', (query, reason) => {
  for (const pairs of [query, reversed(query)]) {
    expect(errorOf(() => fromQuery(pairs))).toMatchObject({ reason, path: expect.any(String) });
  }
});

test('an error names the key as it was sent', () => {
  expect(errorOf(() => fromQuery('a[b[]=1')).path).toBe('a[b[]');
});

test('collects in the order given', () => {
  expect(fromQuery('tags[]=b&tags[]=a&p.q=1&p[q]=2&p.q=3')).toEqual({
    tags: ['b', 'a'],
    p: { q: ['1', '2', '3'] },
  });
});

test('takes FormData, a Map and any pairs', () => {
  const form = new FormData();
  form.append('user[avatar]', new Blob(['a']), 'a.png');
  expect(unflatten(form).user.avatar.name).toBe('a.png');
  expect(unflatten(new Map([['a.b', 1]]))).toEqual({ a: { b: 1 } });
  expect(unflatten([[['a.b', 0], 1]])).toEqual({ 'a.b': [1] });
});

test('never enters or changes a value', () => {
  const [list, object] = deepFreeze([[1], {}]);
  expect(
    unflatten([
      ['a', list],
      ['a', 2],
      ['b[]', list],
    ]),
  ).toEqual({ a: [[1], 2], b: [[1]] });
  expect(errorOf(() => unflatten({ a: object, 'a.b': 1 })).reason).toBe('conflict');
  expect(errorOf(() => unflatten({ a: undefined, 'a.b': 1 })).reason).toBe('conflict');
});

test('refuses what is neither a record nor pairs', () => {
  for (const input of [null, 'a=1', new Date(), ['ab'], [['a']], [[1, 2]], [[[], 1]]]) {
    expect(errorOf(() => unflatten(input)).reason).toBe('malformed');
  }
});

test('builds 1,000 levels', () => {
  expect(JSON.stringify(unflatten(flatten(nested(1000))))).toBe(JSON.stringify(nested(1000)));
});

testApart.each([
  ['.', undefined],
  ['.0', undefined],
  ['.1000', undefined],
  ['[1]', 'keys'],
  ['[1]', 'close'],
])('a megabyte of keys that repeat %s fits a 256 MB heap (gaps: %s)', (segment, gaps) => {
  const program = `
    import { unflatten } from 'surepath';
    const tail = '${segment}'.repeat(990 / ${segment.length});
    const pairs = Array.from({ length: 1000 }, (_, index) => ['k' + index + tail, 1]);
    console.log(Object.keys(unflatten(pairs, ${JSON.stringify({ gaps })})).length);`;
  expect(runApart(program, '--max-old-space-size=256')).toBe(1000);
});
