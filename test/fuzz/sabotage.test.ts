// The generator must notice a broken library.
import { expect, test } from 'vitest';
import * as surepath from 'surepath';
import { findDisagreements, generate } from './run.js';

const meaningsOf = (disagreements) => new Set(disagreements.map((text) => text.split('\n')[0]));

const throwing = () => surepath.set({}, [], 1);

test.each([
  ...[
    'set',
    'trySet',
    'update',
    'unset',
    'setIn',
    'updateIn',
    'unsetIn',
    'patch',
    'patchIn',
    'pick',
    'omit',
    'updateAll',
    'updateAllIn',
    'unsetAll',
  ].flatMap((name) => [
    [name, throwing, `${name} gives a wrong result`],
    [name, (object) => object, `${name} gives a wrong result`],
  ]),
  ['setIn', surepath.set, 'setIn gives a wrong result'],
  ['get', () => undefined, 'get gives a wrong value'],
  [
    'get',
    (object, path, fallback) => surepath.get(object, path) ?? fallback,
    'a fallback is misused',
  ],
  ['merge', (base, layer) => ({ ...base, ...layer }), 'merge gives a wrong result'],
  ['fromEnv', () => ({}), 'fromEnv gives a wrong layer'],
  ['diff', () => [], 'diff gives wrong changes'],
  ['has', () => false, 'has gives a wrong answer'],
  ['getAll', () => [], 'getAll gives wrong matches'],
  ['flatten', () => ({}), 'flatten gives a wrong record'],
])('sabotage %#: a broken %s is caught', (name, broken, meaning) => {
  const cases = generate(2, 20, { [name]: broken });
  expect(meaningsOf(cases.flatMap(({ wrongResults }) => wrongResults))).toContain(meaning);
});

const declare = (names, type) =>
  names.map((name) => `export declare const ${name}: ${type};`).join(' ');
const PATH = 'const P extends string | readonly PropertyKey[]';
const MAKES_UP = 'a write compiles and makes something up';
const GET = "import('surepath').Get<T, P>";

test.each([
  [
    'refuse every write',
    declare(
      ['set', 'trySet', 'update', 'unset', 'setIn', 'updateIn', 'unsetIn'],
      '(object: never) => never',
    ),
    ['a sound write is refused', 'too few writes compile'],
  ],
  [
    'accept every write',
    declare(['set', 'unset'], '(...all: unknown[]) => void'),
    [
      'an unsound write is accepted',
      'a wrong value is accepted',
      'a write breaks the type',
      MAKES_UP,
    ],
  ],
  [
    'check a write as if it created nothing',
    declare(['setIn'], "typeof import('surepath').trySetIn"),
    [MAKES_UP],
  ],
  [
    'omit nothing, and pick all',
    'export type Picked<T, P> = T; export type Omitted<T, P> = T;',
    ['a selection is outside its stated type'],
  ],
  [
    'give every flat key one type',
    'export type Flatten<T, O> = Record<string, string>;',
    ['flatten is outside its stated type'],
  ],
  [
    'take any layer',
    declare(['merge'], '(...all: unknown[]) => void'),
    ['an excess key in a layer is accepted'],
  ],
  [
    'differ on the fast path',
    "export type SetValue<T, P, Syntax = 'short'> = Syntax;",
    ['the fast path and the full walk disagree'],
  ],
  [
    'know only replacements',
    "export type Change<T> = { op: 'replace'; path: string; value: unknown; previous: unknown };",
    ['a change is outside its stated type'],
  ],
  ['list no path', 'export type Paths<T> = never;', ['Paths lacks a path']],
  [
    "drop a fallback's undefined",
    declare(
      ['get'],
      `<T, ${PATH}, F extends string>(object: T, path: P, fallback?: F) => Exclude<${GET}, undefined> | F`,
    ),
    ['a fallback is outside the stated type', 'a typo is accepted'],
  ],
  [
    'narrow nothing',
    declare(['assertPaths'], '(...all: unknown[]) => void'),
    ['assertPaths does not narrow'],
  ],
  [
    'keep every narrowing in a copy',
    declare(['unsetIn'], '<T>(object: T, path: unknown) => T'),
    ['a copy keeps a narrowing that it undid'],
  ],
])('sabotage: types that %s are caught', (_, replaced, meanings) => {
  const found = meaningsOf(findDisagreements('7', generate(2, 20), replaced));
  expect([...found]).toEqual(expect.arrayContaining(meanings));
});

test('sabotage: a set that makes up rows is caught by the validator', () => {
  const set = (object, path, value) => surepath.set(object, path, value, { create: true });
  expect(meaningsOf(findDisagreements('7', generate(2, 20, { set })))).toContain(MAKES_UP);
});
