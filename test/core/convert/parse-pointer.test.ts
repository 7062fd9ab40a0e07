import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldName, formatPointer, get, parsePointer, paths, set, withSeparator } from 'surepath';
import { check } from '../../support/arbitraries.js';
import { errorOf } from '../../support/helpers.js';

const form = {
  home: { city: 1 },
  stops: [{ city: 1 }, { city: 1 }],
  by: { 0: 1, 'a.b': 1, 'm~/n': 1 },
};

describe('JSON Pointer', () => {
  // The example of RFC 6901, section 5.
  const rfc = {
    foo: ['bar', 'baz'],
    '': 0,
    'a/b': 1,
    'c%d': 2,
    'e^f': 3,
    'g|h': 4,
    'i\\j': 5,
    'k"l': 6,
    ' ': 7,
    'm~n': 8,
  };

  test.each([
    ['', rfc],
    ['/foo', rfc.foo],
    ['/foo/0', 'bar'],
    ...['/', '/a~1b', '/c%d', '/e^f', '/g|h', '/i\\j', '/k"l', '/ ', '/m~0n'].map(
      (pointer, value) => [pointer, value],
    ),
  ])('finds %j', (pointer, value) => {
    expect(get(rfc, parsePointer(pointer))).toBe(value);
    expect(formatPointer(parsePointer(pointer))).toBe(pointer);
  });

  test('decodes once, and makes a number only of 0', () => {
    expect(parsePointer('/~01/0/1/00/-')).toEqual(['~1', 0, '1', '00', '-']);
    expect(set({}, parsePointer('/rows/0/id'), 1)).toEqual({ rows: [{ id: 1 }] });
    expect(errorOf(() => set({}, parsePointer('/__proto__/x'), 1)).reason).toBe('unsafe');
  });

  test("finds what Ajv's errors are about", () => {
    const place = { type: 'object', properties: { city: { type: 'string' } } };
    const properties = {
      home: place,
      stops: { type: 'array', items: place },
      by: { type: 'object', additionalProperties: { type: 'string' } },
    };
    const validate = new Ajv({ allErrors: true }).compile({ type: 'object', properties });
    validate(form);
    const found = validate.errors.map(({ instancePath }) => parsePointer(instancePath));
    expect(found.map((keys) => get(form, keys))).toEqual(Array(6).fill(1));
    // A pointer does not tell an object's key 0 from an index.
    expect(found.map(fieldName)).toEqual(paths(form).map((path) => path.replace('\\0', '0')));
  });

  test.each([
    ['a', 'position 0: a'],
    ['#/a', 'position 0'],
    ['/a~', 'position 2'],
    ['/a/~2', 'position 3'],
    [['a'], 'Expected a JSON Pointer, got an array'],
    ['/'.repeat(1001), 'too long'],
  ])('refusal %#', (pointer, message) => {
    expect(errorOf(() => parsePointer(pointer)).message).toContain(message);
  });

  test('formats a string path, and no symbol', () => {
    expect([formatPointer('a.b[0]'), withSeparator(':').formatPointer('a.b:c')]).toEqual([
      '/a/b/0',
      '/a.b/c',
    ]);
    expect(errorOf(() => formatPointer([Symbol()])).message).toContain('symbol');
  });

  test('any keys come back', () => {
    check(fc.array(fc.string({ unit: fc.constantFrom(...'~/01a.') })), (keys) => {
      expect(parsePointer(formatPointer(keys)).map(String)).toEqual(keys);
    });
  });
});
