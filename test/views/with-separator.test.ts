import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { createInfo, errorOf } from '../support/helpers.js';

const { withSeparator } = surepath;

describe('withSeparator', () => {
  const slash = withSeparator('/');

  test('has every function that takes or gives a path', () => {
    const others = [
      'PathError',
      'diff',
      'dynamic',
      'envNames',
      'fromEnv',
      'fromPairs',
      'loadConfig',
      'allowPaths',
      'merge',
      'applyChanges',
      'parsePointer',
      'withSeparator',
    ];
    expect([...Object.keys(slash), ...others].sort()).toEqual(Object.keys(surepath).sort());
  });

  test.each([
    'get',
    'getOrThrow',
    'has',
    'locate',
    'set',
    'trySet',
    'update',
    'unset',
    'setIn',
    'updateIn',
    'unsetIn',
    'getAll',
  ])('%s does what the plain function does', (name) => {
    const last = name === 'getAll' ? {} : String;
    const [ours, plain] = [createInfo(), createInfo()];
    expect(slash[name](ours, 'Gen/chapters', last)).toEqual(
      surepath[name](plain, 'Gen.chapters', last),
    );
    expect(ours).toEqual(plain);
  });

  test('spells results and errors with the separator', () => {
    const data = { 'a.b': { 'c/d': [1] } };
    expect(slash.paths(data)).toEqual(['a.b/c\\/d/0']);
    expect(slash.findAll(data, '**/0')).toEqual([{ path: 'a.b/c\\/d/0', value: 1 }]);
    expect(slash.formatPath(['a.b', 'c/d'])).toBe('a.b/c\\/d');
    expect(slash.accessor()('a.b/c\\/d/0').get(data)).toBe(1);
    expect(errorOf(() => slash.assertPaths(data, ['a.b/x'])).message).toContain("'a.b/x'");
    expect(errorOf(() => slash.view(data).at('a.b').getOrThrow('x')).path).toBe('a.b/x');
  });

  test('trims only when asked', () => {
    expect(withSeparator(',', { trim: true }).get(createInfo(), 'Gen, chapters')).toBe(50);
    expect(withSeparator(',').get(createInfo(), 'Gen, chapters')).toBeUndefined();
  });

  test.each(['', '[', '\\', '1', '1/', '/1', undefined])(
    'refuses the separator %j',
    (separator) => {
      expect(errorOf(() => withSeparator(separator)).message).toContain('separator');
    },
  );
});

test.each([
  ['a]', 1],
  ['a::b]::c::d', 4],
  ['a["b::c', 1],
])('with a long separator, %s is malformed at position %i', (path, position) => {
  const { message } = errorOf(() => withSeparator('::').get({}, path));
  expect(message).toBe(`Path is malformed at position ${position}: ${path}`);
});

test('trim keeps a space between an escape and the rest of its key', () => {
  expect(withSeparator('/', { trim: true }).get({ '. b': 1 }, '\\. b')).toBe(1);
});

test('the end of a key is escaped only if it would run into the separator', () => {
  expect(withSeparator('->').paths({ 'a-': { b: 1 } })).toEqual(['a-->b']);
  expect(withSeparator('__').paths({ a_: { b: 1 } })).toEqual(['a\\___b']);
});

describe.each([
  ['plain', surepath],
  ['withSeparator', withSeparator('.')],
])('point-free %s calls ignore the index', (_, functions) => {
  const thrice = (value) => [value, value, value];

  test.each([
    ['flatten', { a: { b: { c: [1] } } }, { 'a.b.c.0': 1 }],
    ['paths', { a: { b: { c: [1] } } }, ['a.b.c.0']],
    ['unflatten', { 'a[1].b': 1 }, { a: Object.assign([], { 1: { b: 1 } }) }],
    ['formatPath', ['a', 0, 'b.c'], 'a[0].b\\.c'],
    ['parsePath', 'a[0].b', ['a', 0, 'b']],
    ['fieldName', ['a', 0, { key: 'b.c' }], 'a.0.b\\.c'],
    ['formatPointer', ['a/b', 0], '/a~1b/0'],
  ])('%s', (name, input, output) => {
    expect(thrice(input).map(functions[name])).toStrictEqual(thrice(output));
  });
});

test('a separator does not trim unless it is asked to', () => {
  expect(withSeparator(',').parsePath('a, b')).toEqual(['a', ' b']);
  expect(withSeparator(',', {}).parsePath('a, b')).toEqual(['a', ' b']);
});
