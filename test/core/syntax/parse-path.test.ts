import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { malformed, separated, wellFormed } from '../../fixtures/grammar-cases.js';
import { errorOf } from '../../support/helpers.js';

const { get, parsePath, withSeparator } = surepath;

test.each(wellFormed)('parses %j', (path, keys) => {
  expect(parsePath(path)).toEqual(keys);
  expect(withSeparator('.').parsePath(path)).toEqual(keys);
});

test.each(separated)('with %j, parses %j', ({ separator, trim }, path, keys) => {
  expect(withSeparator(separator, { trim }).parsePath(path)).toEqual(keys);
});

test.each(malformed)('refuses %j at position %i', (path, position) => {
  const error = errorOf(() => parsePath(path));
  expect(error).toMatchObject({ name: 'PathError', reason: 'malformed', path });
  expect(error.message).toContain(`position ${position}:`);
  expect(errorOf(() => withSeparator('/').parsePath(path)).message).toBe(error.message);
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
  'findAll',
])('%s throws on a malformed path', (name) => {
  expect(errorOf(() => surepath[name]({}, 'a[', () => 1)).reason).toBe('malformed');
  expect(errorOf(() => surepath[name]({}, ['a', {}], () => 1)).reason).toBe('malformed');
});

test('refuses anything but a string or a list of keys', () => {
  for (const path of [undefined, null, 5, {}, [null], [true], [['a']], new Array(1)]) {
    expect(errorOf(() => get({}, path)).reason).toBe('malformed');
  }
});

test('a position counts the characters that were written', () => {
  const { parsePath } = withSeparator('__', { trim: true });
  expect(errorOf(() => parsePath('a.b __ c[0]  d')).message).toContain('position 13:');
});

describe('limits', () => {
  test('1,000 keys, in every spelling', () => {
    for (const spell of [
      (n) => 'a.'.repeat(n - 1) + 'a',
      (n) => '[a]'.repeat(n),
      (n) => Array(n).fill('a'),
    ]) {
      expect(parsePath(spell(1000))).toHaveLength(1000);
      expect(errorOf(() => parsePath(spell(1001))).reason).toBe('limit');
    }
  });

  test('100,000 characters', () => {
    expect(parsePath('a'.repeat(100_000))).toHaveLength(1);
    expect(parsePath('\\a'.repeat(50_000))).toEqual(['a'.repeat(50_000)]);
    expect(parsePath(`["${'a'.repeat(99_996)}"]`)).toHaveLength(1);
    expect(withSeparator(',', { trim: true }).parsePath(`a${' '.repeat(99_998)}b`)).toHaveLength(1);
    expect(errorOf(() => parsePath('a'.repeat(100_001))).reason).toBe('limit');
  });
});
