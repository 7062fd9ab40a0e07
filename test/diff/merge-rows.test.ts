import { ObjectId } from 'bson';
import { expect, test } from 'vitest';
import { applyChanges, diff } from 'surepath';
import { deepFreeze, errorOf } from '../support/helpers.js';

const json = (value) => JSON.parse(JSON.stringify(value));

/** Each letter is a row with that id. A capital is one that has been ticked. */
const listOf = (letters) => ({
  rows: [...letters].map((letter) => ({ id: letter.toLowerCase(), done: /[A-Z]/.test(letter) })),
});
const merge = (before, after, held, options) =>
  applyChanges(deepFreeze(listOf(held)), json(diff(listOf(before), listOf(after))), options);

test.each([
  ['abc', 'abcx', 'abcy', 'abcyx'],
  ['', 'x', 'y', 'yx'],
  ['abc', 'bac', 'aBc', 'Bac'],
  ['abc', 'Bac', 'abC', 'BaC'],
  ['abc', 'xabc', 'cba', 'xcba'],
  ['abc', 'axbc', 'bc', 'xbc'],
  ['abc', 'axbc', 'bca', 'bcax'],
  ['abc', 'cab', 'aybcz', 'caybz'],
  ['abc', 'cba', 'ab', 'ba'],
  ['abc', 'cbax', 'cba', 'cbax'],
  ['abc', 'ac', 'Cba', 'Ca'],
  ['abc', 'ac', 'ac', 'ac'],
  ['abc', '', 'abcy', 'y'],
  ['a', 'ax', '', 'x'],
])('%s to %s, applied to %s, gives %s', (before, after, held, merged) => {
  expect(merge(before, after, held)).toEqual(listOf(merged));
});

test.each([
  ['abc', 'ac', 'aBc', 'has an edit in a row that the change removes'],
  ['abc', 'aBcx', 'ac', 'no longer has a row that the change edits'],
  ['abc', 'bac', 'acb', 'has been put in another order'],
  ['abc', 'abcx', 'abcX', 'has another row with an id that the change adds'],
  ['abc', 'abcx', 'abb', 'is not what the change expects'],
])('%s to %s conflicts with %s', (before, after, held, problem) => {
  const { reason, path, message } = errorOf(() => merge(before, after, held));
  expect([reason, path, message]).toEqual(['conflict', 'rows', expect.stringContaining(problem)]);
});

test('an undo takes back only its own rows', () => {
  expect(merge('ab', 'bx', 'Bxy', { revert: true })).toEqual(listOf('aBy'));
});

test('an edited row is merged field by field', () => {
  const row = { id: 1, title: 'a', n: 1 };
  const changes = diff({ rows: [row] }, { rows: [{ ...row, title: 'b' }, { id: 2 }] });
  const over = (edit) => applyChanges({ rows: [{ ...row, ...edit }] }, changes).rows;
  expect(over({ n: 2 })).toEqual([{ id: 1, title: 'b', n: 2 }, { id: 2 }]);
  expect(errorOf(() => over({ title: 'c' })).reason).toBe('conflict');
});

test('the stored rows stay the same objects, and one is removed by its JSON', () => {
  const rows = [0, 1].map((time) => ({
    _id: new ObjectId(),
    at: new Date(time),
    hidden: undefined,
  }));
  const stored = { rows };
  const changes = json(diff(json(stored), json({ rows: rows.slice(1) })));
  const saved = applyChanges(stored, changes);
  expect([saved.rows.length, saved.rows[0] === rows[1]]).toEqual([1, true]);
  expect(applyChanges(saved, changes)).toBe(saved);
});

test('an array that `leaf` keeps whole is not merged', () => {
  const changes = diff(listOf('a'), listOf('ax'), { leaf: Array.isArray });
  expect(errorOf(() => applyChanges(listOf('ay'), changes)).reason).toBe('conflict');
});

test('a change cannot choose the key, nor reach a prototype through a row', () => {
  const held = {
    rows: [
      { id: 1, pin: 7 },
      { id: 2, pin: 8 },
    ],
  };
  const change = { op: 'replace', path: 'rows', previous: [], value: [{ id: 3, pin: 9 }] };
  const reasonOf = (forged) => errorOf(() => applyChanges(held, [{ ...change, ...forged }])).reason;
  expect(applyChanges(held, [{ ...change, mergeBy: 'id' }]).rows).toHaveLength(3);
  expect([
    reasonOf({ mergeBy: 'pin' }),
    reasonOf({ mergeBy: true }),
    reasonOf({ mergeBy: 'id', value: 1 }),
    reasonOf({
      mergeBy: 'id',
      previous: [{ id: 1 }],
      value: JSON.parse('[{"id":1,"__proto__":{"admin":true}}]'),
    }),
  ]).toEqual(['conflict', 'malformed', 'conflict', 'unsafe']);
});

test('arrays that are merged inside one another meet a limit', () => {
  const tree = (depth, ...more) => ({
    id: 0,
    rows: depth ? [tree(depth - 1, ...more), ...more] : [],
  });
  const mergeAt = (depth) =>
    applyChanges(tree(depth, { id: 2 }), diff(tree(depth), tree(depth, { id: 1 })));
  expect(mergeAt(100)).toEqual(tree(100, { id: 2 }, { id: 1 }));
  expect(errorOf(() => mergeAt(101)).reason).toBe('limit');
});

test('the last row is removed although the others stay as they are', () => {
  expect(merge('ab', 'a', 'axb')).toEqual(listOf('ax'));
});

test('a row that is added is no conflict where another editor has added the same', () => {
  expect(merge('a', 'axy', 'ax')).toEqual(listOf('axy'));
});

test('a row is not removed if an object in it differs from what the change saw', () => {
  const rowAt = (time) => ({ id: 'a', at: new Date(time) });
  const removal = json(diff({ rows: [rowAt(0)] }, { rows: [] }));
  expect(applyChanges({ rows: [rowAt(0)] }, removal)).toEqual({ rows: [] });
  expect(errorOf(() => applyChanges({ rows: [rowAt(1)] }, removal)).reason).toBe('conflict');
});

test('an array is merged only if the rows of both sides have ids', () => {
  const mergeBy = (rows) => diff(listOf('a'), { rows })[0].mergeBy;
  expect([mergeBy(listOf('ab').rows), mergeBy([{ id: 'a' }, {}])]).toEqual(['id', undefined]);
});
