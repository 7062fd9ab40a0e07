// What a release wrote must open in every later one. The fixture is only ever added to.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as surepath from 'surepath';

// JSON has no holes, so the fixture marks them.
const { parsed, formatted, flattened } = JSON.parse(
  readFileSync(new URL('stored-1.json', import.meta.url), 'utf8'),
  (_, value) => (value === '<hole>' ? undefined : value),
);

const functionsFor = ({ separator, trim }) =>
  separator === '.' && !trim ? surepath : surepath.withSeparator(separator, { trim });

test.each([...parsed, ...formatted])(
  'stored path %# has the same keys',
  ({ syntax, path, keys }) => {
    expect(functionsFor(syntax).parsePath(path)).toStrictEqual(keys);
  },
);

test.each(formatted)('key list %# is spelt as before', ({ syntax, path, keys }) => {
  expect(functionsFor(syntax).formatPath(keys)).toBe(path);
});

test.each(flattened)('flat record %# opens, and is written as before', ({ syntax, data, flat }) => {
  const { flatten, get, paths, unflatten } = functionsFor(syntax);
  // `toStrictEqual` trips over an own `constructor`.
  deepStrictEqual(unflatten(flat), data);
  expect(Object.keys(flat).map((path) => get(data, path))).toStrictEqual(Object.values(flat));
  expect(Object.entries(flatten(data))).toStrictEqual(Object.entries(flat));
  expect(paths(data).sort()).toEqual(Object.keys(flat).sort());
});

// Written by the `diff` of commit 9f7a5bd.
const diffs = JSON.parse(readFileSync(new URL('changes-1.json', import.meta.url), 'utf8'));

test.each(diffs)('stored changes %# apply and revert, and are written as before', (stored) => {
  const { before, after, changes } = stored;
  deepStrictEqual(surepath.applyChanges(before, changes), after);
  deepStrictEqual(surepath.applyChanges(after, changes, { revert: true }), before);
  expect(JSON.stringify(surepath.diff(before, after))).toBe(JSON.stringify(changes));
});
