import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { allowPaths, get, omit, paths, pick, setIn } from 'surepath';
import { check } from '../../support/arbitraries.js';
import { errorOf } from '../../support/helpers.js';

const PATTERNS = [
  'title',
  'author.name',
  'meta',
  'comments[*].text',
  'prices.*',
  'at[1]',
  '["a.b"]',
  'cors["*"]',
  'by["0"]',
];
let has, parse, listed;
beforeEach(() => {
  ({ has, parse, paths: listed } = allowPaths()(...PATTERNS));
});

test.each([
  ...[
    'title',
    'author.name',
    'meta',
    'comments.0.text',
    'comments.31.text',
    'at.1',
    'a\\.b',
    'cors.\\*',
    'by.\\0',
  ],
  ...['eu', '7', '\\0', 'a\\.b', '\\*', 'constructor', 'length'].map((key) => `prices.${key}`),
])('allows %s', (text) => {
  expect([has(text), parse(text)]).toEqual([true, text]);
});

test.each([
  ...[
    '',
    'author',
    'author.email',
    'meta.secret',
    'title.length',
    'comments.length',
    'comments.0',
    'cors.*',
    'cors.a',
  ],
  ...['x', '-1', '01', '1e3', '1.5', '*', '', '9007199254740992'].map(
    (key) => `comments.${key}.text`,
  ),
  ...['__proto__', '\\__proto__', '*', '**', '', 'eu.net'].map((key) => `prices.${key}`),
  ...['prices["__proto__"]', 'prices[*]', 'comments[*].text', '*', '**'],
])('refuses %s', (text) => {
  expect(has(text)).toBe(false);
  expect(errorOf(() => parse(text))).toMatchObject({ reason: 'missing', path: text });
});

test.each([
  ['titel', 'title'],
  ['Author.nmae', 'author.name'],
  ['coments.3.txet', 'comments.3.text'],
  ['comments[3].text', 'comments.3.text'],
  ['comments.\\3.text', 'comments.3.text'],
  ['author["name"]', 'author.name'],
  ['ti\\tle', 'title'],
  ['prices[eu]', 'prices.eu'],
  ['prices.0', 'prices.\\0'],
  ['at[1]', 'at.1'],
])('for %s, it suggests %s', (text, meant) => {
  expect(has(text)).toBe(false);
  expect(errorOf(() => parse(text)).message).toBe(
    `Path '${text}' is not allowed; did you mean '${meant}'?`,
  );
});

test.each([
  [null, 'malformed'],
  [['title'], 'malformed'],
  [{ toString: () => 'title' }, 'malformed'],
  ['prices[', 'malformed'],
  [`prices.${'a'.repeat(100_000)}`, 'limit'],
  ['a.'.repeat(1000), 'limit'],
])('refuses the input %#', (text, reason) => {
  expect([has(text), errorOf(() => parse(text)).reason]).toEqual([false, reason]);
});

test('paths is the list, and cannot be changed', () => {
  expect(listed).toEqual(PATTERNS);
  expect(() => listed.push('secret')).toThrow(TypeError);
});

test.each([
  ['**.text', 'usage'],
  ['a[', 'malformed'],
  [['a'], 'usage'],
  ['a.__proto__', 'unsafe'],
])('refuses the pattern %j', (pattern, reason) => {
  expect(errorOf(() => allowPaths()(pattern)).reason).toBe(reason);
});

test("takes the paths that an object's own listing gives", () => {
  const data = { rows: [{ 0: 1, 'a.b': 2, '[x]': 3 }] };
  expect(paths(data).filter(allowPaths()('rows[*].*').has)).toHaveLength(3);
});

test('what passes names one allowed place, in one spelling, to every function', () => {
  const data = {
    secret: 'S',
    rows: [{ text: 'a', secret: 'S' }],
    by: { 0: { text: 'b', secret: 'S' }, '*': { text: 'c', deep: { text: 'S' } } },
  };
  const list = allowPaths()('rows[*].text', 'by.*.text');
  const key = (...names) =>
    fc
      .tuple(fc.constantFrom('.%', '.%', '.%', '.\\%', '[%]', '["%"]'), fc.constantFrom(...names))
      .map(([form, name]) => form.replace('%', name));
  const texts = fc.tuple(
    fc.constantFrom('rows', 'by'),
    key('0', '-1', '*', '**', '__proto__'),
    key('text', 'secret', '*'),
  );
  const passed = new Set();
  check(fc.array(texts, { minLength: 30 }), (all) => {
    for (const text of all.map((parts) => parts.join('')).filter(list.has)) {
      passed.add(text);
      expect(get(data, text)).not.toBe('S');
      expect(JSON.stringify([setIn(data, text, 'x'), omit(data, text)]).match(/S/g)).toHaveLength(
        8,
      );
      if (text.startsWith('by')) expect(JSON.stringify(pick(data, text))).not.toContain('S');
    }
  });
  expect([...passed].sort()).toEqual(
    ['by.-1.text', 'by.\\*.text', 'by.\\**.text', 'by.\\0.text', 'rows.0.text'].sort(),
  );
});

test('says what is wrong with a pattern or a path of the wrong kind', () => {
  const allowed = allowPaths()('title', 'rows[*].name');
  expect(() => allowPaths()(5)).toThrow('Expected a pattern, got a number');
  expect(() => allowPaths()('**.a')).toThrow('An allow-list takes no **; name the levels');
  expect(() => allowed.parse(5)).toThrow('Expected a path, got a number');
  expect(() => allowed.parse('rows.0')).toThrow(/^Path 'rows\.0' is not allowed$/);
  expect(allowed.has(['title'])).toBe(false);
});
