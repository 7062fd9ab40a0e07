// What a release wrote must open in every later one. The fixtures are only ever added to.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as surepath from 'surepath';

// JSON has no holes, so a fixture marks them.
const load = (name) =>
  JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'), (_, value) =>
    value === '<hole>' ? undefined : value,
  );

const releases = ['stored-1.json', 'stored-1.0.0.json'].map(load);
const [parsed, formatted, flattened] = ['parsed', 'formatted', 'flattened'].map((kind) =>
  releases.flatMap((release) => release[kind]),
);

const functionsFor = ({ separator, trim }) =>
  separator === '.' && !trim ? surepath : surepath.withSeparator(separator, { trim });

/** Version 1 left a star bare. That is the only spelling that has changed. */
function withEscapedStars(path, { separator }) {
  const around = separator.replace('.', '\\.');
  return path.replace(new RegExp(`(?<=^|${around})\\*\\*?(?=$|${around}|\\[)`, 'g'), '\\$&');
}

test.each([...parsed, ...formatted])(
  'stored path %# has the same keys',
  ({ syntax, path, keys }) => {
    expect(functionsFor(syntax).parsePath(path)).toStrictEqual(keys);
  },
);

test.each(formatted)('key list %# is spelt as before', ({ syntax, path, keys }) => {
  expect(functionsFor(syntax).formatPath(keys)).toBe(withEscapedStars(path, syntax));
});

test.each(flattened)('flat record %# opens, and is written as before', ({ syntax, data, flat }) => {
  const { flatten, get, paths, unflatten } = functionsFor(syntax);
  // `toStrictEqual` trips over an own `constructor`.
  deepStrictEqual(unflatten(flat), data);
  expect(Object.keys(flat).map((path) => get(data, path))).toStrictEqual(Object.values(flat));
  const written = Object.entries(flat).map(([path, value]) => [
    withEscapedStars(path, syntax),
    value,
  ]);
  expect(Object.entries(flatten(data))).toStrictEqual(written);
  expect(paths(data).sort()).toEqual(written.map(([path]) => path).sort());
});

// The first file was written by the `diff` of commit 9f7a5bd.
const diffs = [...load('changes-1.json'), ...releases.flatMap(({ diffs = [] }) => diffs)];

test.each(diffs)('changes of format 1 %# apply and revert', ({ before, after, changes }) => {
  deepStrictEqual(surepath.applyChanges(before, changes), after);
  deepStrictEqual(surepath.applyChanges(after, changes, { revert: true }), before);
});

test('changes of format 1 go by position, and are not merged', () => {
  const [tick, , append] = releases[1].diffs.map(({ changes }) => changes);
  const rows = ['b', 'c'].map((id) => ({ id, done: false }));
  expect(surepath.applyChanges({ rows }, tick).rows).toEqual([rows[0], { id: 'c', done: true }]);
  expect(() => surepath.applyChanges({ rows }, append)).toThrow('not what the change expects');
});

test.each(load('changes-2.json'))(
  'changes of format 2 %# apply, revert and merge, and are written as before',
  ({ before, after, changes, held, merged, id }) => {
    deepStrictEqual(surepath.applyChanges(before, changes, { id }), after);
    deepStrictEqual(surepath.applyChanges(after, changes, { id, revert: true }), before);
    deepStrictEqual(surepath.applyChanges(held, changes, { id }), merged);
    expect(JSON.stringify(surepath.diff(before, after, { id }))).toBe(JSON.stringify(changes));
  },
);
