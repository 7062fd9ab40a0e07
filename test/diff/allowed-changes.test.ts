import { expect, test } from 'vitest';
import { allowPaths, applyChanges, diff, setIn } from 'surepath';
import { errorOf } from '../support/helpers.js';

const stored = {
  owner: 'ada',
  rows: ['a', 'b'].map((id) => ({ id, text: id, pin: 1 })),
  notes: [{ text: 'a', pin: 1 }],
};
const edit = (path, value = 'new') => diff(stored, setIn(stored, path, value));
const apply = (changes, ...patterns) =>
  applyChanges(stored, changes, { allow: allowPaths()(...patterns) });

test.each([
  ['rows.1.text', 'rows[*].text'],
  ['rows.1.text', 'rows.1.text'],
  ['rows.1.pin', 'rows'],
  ['notes.0.text', 'notes[*]'],
])('%s is allowed by %s', (path, pattern) => {
  expect(apply(edit(path), pattern)).toEqual(setIn(stored, path, 'new'));
});

test.each([
  [edit('owner'), 'rows'],
  [edit('rows.1.pin'), 'rows[*].text'],
  [edit('rows.1.text'), 'rows.0.text'],
  [edit('rows', []), 'rows[*]'],
  [[{ op: 'replace', path: 'owner', previous: 'guess', value: 'eve' }], 'rows'],
])('%j is not allowed by %s, whatever is stored there', (changes, pattern) => {
  const { reason, message } = errorOf(() => apply(changes, pattern));
  expect([reason, message]).toEqual(['missing', `Path '${changes[0].path}' is not allowed`]);
});

test('a note does not get round a fixed index, to write or to compare', () => {
  const messages = [
    ['b', 'b'],
    ['b', 'guess'],
    ['gone', 'b'],
  ].map(([id, previous]) => {
    const rows = [{ depth: 1, key: 'id', id }];
    const change = { op: 'replace', path: 'rows.0.text', previous, value: 'new', rows };
    return errorOf(() => apply([change], 'rows.0.text')).message;
  });
  expect(new Set(messages)).toEqual(new Set([expect.stringContaining('no longer has the row')]));
});

test('a digest is not compared with fields that the list leaves out', () => {
  const { reason, message } = errorOf(() => apply(edit('notes.0.text'), 'notes[*].text'));
  expect([reason, message]).toEqual(['missing', expect.stringContaining('give the rows ids')]);
});

test('the option takes only an allow-list', () => {
  expect(errorOf(() => applyChanges({}, [], { allow: ['a'] })).message).toContain('allowPaths');
});

test('one pattern of several is enough', () => {
  expect(apply(edit('rows.1.text'), 'owner', 'rows[*].text').rows[1].text).toBe('new');
});

test('a digest needs its whole row to be allowed at the place to which that row has moved', () => {
  const [a, b] = [...'ab'].map((id) => ({ id, notes: [{ text: id, pin: 1 }] }));
  const changes = diff({ rows: [a, b] }, setIn({ rows: [a, b] }, 'rows.1.notes.0.text', 'new'));
  const moved = (there) =>
    applyChanges({ rows: [b, a] }, changes, { allow: allowPaths()('rows.1.notes[*]', there) });
  expect(moved('rows.0.notes[*]').rows[0].notes).toEqual([{ text: 'new', pin: 1 }]);
  expect(errorOf(() => moved('rows.0.notes[*].text')).reason).toBe('conflict');
});

test('the error names the row that would have to be allowed', () => {
  expect(() => apply(edit('notes.0.text'), 'notes[*].text')).toThrow(/or allow 'notes\.0'$/);
});
