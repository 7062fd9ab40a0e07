// Each problem's reason and whole sentence, which a caller may switch over or show.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromPairs } from 'surepath';
import { errorOf, problemsOf } from '../../support/helpers.js';

const Settings = z.object({
  port: z.int(),
  db: z.object({ host: z.string() }),
  ids: z.array(z.int()),
  either: z.union([z.array(z.int()), z.object({ all: z.int() })]),
});

test.each([
  [['port'], "malformed: pair 1 has no '='; write path=value"],
  [['=1'], "missing: '' is no known path"],
  [['zzz.host=1'], "missing: 'zzz.host' is no known path"],
  [['port[]=1'], "missing: 'port[]' names no list"],
  [['__proto__.x=1'], "unsafe: '__proto__.x' has the key '__proto__'"],
  [[[['db', 'zzz'], '1']], "missing: 'db.zzz' is no known path"],
  [
    ['either.0=1', 'either.all=1'],
    "conflict: 'either.0' clashes with another name: one place has both elements and named keys",
  ],
])('the pairs %j have the problem %j', (pairs, problem) => {
  expect(problemsOf(() => fromPairs(Settings, pairs))).toEqual([problem]);
  expect(errorOf(() => fromPairs(Settings, pairs)).message).toMatch(/^1 pair is wrong/);
});

test.each([
  [{ port: undefined }, {}],
  [{ ids: [] }, { ids: [] }],
  [{ ids: ['1', 2] }, { ids: ['1', 2] }],
  [{ ids: null }, { ids: null }],
])('the pairs %j, which are not all texts, give %j', (pairs, layer) => {
  expect(fromPairs(Settings, pairs)).toStrictEqual(layer);
});
