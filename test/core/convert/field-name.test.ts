import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { fieldName, paths, withSeparator } from 'surepath';
import { errorOf } from '../../support/helpers.js';

// Every leaf of this is wrong, and should be a string.
const form = {
  home: { city: 1 },
  stops: [{ city: 1 }, { city: 1 }],
  by: { 0: 1, 'a.b': 1, 'm~/n': 1 },
};

describe('fieldName', () => {
  test.each([
    [
      'Zod',
      z.object({
        home: z.object({ city: z.string() }),
        stops: z.array(z.object({ city: z.string() })),
        by: z.record(z.string(), z.string()),
      }),
    ],
    [
      'Valibot',
      v.object({
        home: v.object({ city: v.string() }),
        stops: v.array(v.object({ city: v.string() })),
        by: v.record(v.string(), v.string()),
      }),
    ],
  ])("names %s's issues as paths does", (_, { '~standard': { validate } }) => {
    expect(validate(form).issues.map(({ path }) => fieldName(path))).toEqual(
      // An object's key 0 is taken for a first row.
      paths(form).map((path) => path.replace('\\0', '0')),
    );
    expect(validate(5).issues.map(({ path }) => fieldName(path))).toEqual(['']);
  });

  test("names a set for Valibot's issue inside it", () => {
    const { issues } = v.safeParse(v.object({ tags: v.set(v.object({ a: v.string() })) }), {
      tags: new Set([{}]),
    });
    expect(fieldName(issues[0].path)).toBe('tags');
  });

  test("names Yup's issues, whose indices are strings", async () => {
    const schema = yup.object({ rows: yup.array(yup.object({ n: yup.number() })) });
    const rows = [{ n: 'a' }, { n: 'b' }];
    const { issues } = await schema['~standard'].validate({ rows });
    expect(issues.map(({ path }) => fieldName(path))).toEqual(paths({ rows }));
  });

  test.each([new Date(0), {}, undefined, 1n, true])(
    "names a map for Valibot's issue under the key %o",
    (key) => {
      const { issues } = v.safeParse(v.object({ by: v.map(v.any(), v.string()) }), {
        by: new Map([[key, 1]]),
      });
      expect(fieldName(issues[0].path)).toBe('by');
    },
  );

  test('spells other numbers as keys, and follows a separator', () => {
    expect([[1.5], [], undefined, null].map(fieldName)).toEqual(['1\\.5', '', '', '']);
    expect(withSeparator('/').fieldName(['a.b', { key: 0 }, 'c/d'])).toBe('a.b/0/c\\/d');
  });

  test.each([
    ['a.b', "Expected an issue's path, got a string"],
    [['a', Symbol()], 'symbol at position 1'],
    [[{}], 'not a string or key list'],
    [[null], 'not a string or key list'],
  ])('refuses %o', (path, message) => {
    expect(errorOf(() => fieldName(path)).message).toContain(message);
  });
});
