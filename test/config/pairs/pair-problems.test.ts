import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromPairs } from 'surepath';
import { errorOf, problemsOf } from '../../support/helpers.js';

const shape = z.object({
  pw: z.string(),
  'og:size': z.int(),
  limits: z.record(z.string(), z.object({ max: z.int() })),
});

test.each([
  ['pw:hunter2=x', "missing: 'pw…' is no known path"],
  ['pw hunter2==', "missing: 'pw…' is no known path"],
  ['pw,hunter2=x', "missing: 'pw…' is no known path"],
  ['pw:hunter2[=x', 'malformed: Path is malformed: pw…'],
  ['postgres://ada:hunter2@db/app?ssl=1', "missing: 'postgres…' is no known path"],
  ['limits.eu:hunter2.mxa=1', "missing: 'limits.eu…' is no known path"],
  ['limits.eu:hunter2.max=x', "malformed: 'limits.eu…' must be an integer"],
  ['og:size=hunter2', "malformed: 'og:size' must be an integer"],
])('the error for %s shows no value', (text, problem) => {
  expect(problemsOf(() => fromPairs(shape, [text]))).toEqual([problem]);
  expect(
    inspect(
      errorOf(() => fromPairs(shape, [text])),
      { depth: null },
    ),
  ).not.toContain('hunter2');
});

test("a form's name is cut only at a colon, and only in the message", () => {
  const error = errorOf(() => fromPairs(shape, new URLSearchParams('pw:hunter2&first+name=a')));
  expect(error.message.split('\n  ').slice(1)).toEqual([
    "'pw…' is no known path",
    "'first name' is no known path",
  ]);
  expect(error.path).toBe('pw:hunter2');
});
