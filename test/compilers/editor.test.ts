import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../support/compilers.js';
import { createNameFinder } from '../support/declarations.js';
import { openEditor } from '../support/editors.js';
import { shareOf } from '../support/scope.js';

const PRELUDE = `
import { accessor, assertPaths, findAll, get, getAll, getOrThrow, has, locate, set, setIn, trySet, unset, unsetIn, update, view, withSeparator } from 'surepath';
import { accessorAt, allowPaths, merge, omit, patch, patchIn, pick, unsetAll, updateAll, updateAllIn } from 'surepath';
import type { ValidPatch, ValidPathTo, WritablePathTo, Get, Paths, PathsTo, SetValue, ValidPath, WritablePath } from 'surepath';
import type { PullRequestEvent } from '@octokit/webhooks-types';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
interface Club {
  Gen: { name: string; chapters: number };
  players: { instrument: string; größe: number }[];
  pens: Record<string, { animals: number }>;
  zones: { 'example.org': { ttl: number }; local: 1 };
}
declare const club: Club;
declare const state: { readonly id: string; at: [number, string]; list?: number[]; ranks?: Record<string, string>; pay: { via: 'card' } | { via: 'cash' } };
declare const event: PullRequestEvent;
declare const deployment: Deployment;
declare const host: HTMLElement;
declare const text: string;
declare function setting<const P extends string>(path: ValidPath<Club, P>): Get<Club, P>;
declare function label<const P extends string>(path: ValidPathTo<Club, P, string>): string;
declare function input<T, const P extends string>(model: T, props: { name: WritablePathTo<T, P, string> }): void;
declare function edit<const C>(changes: ValidPatch<Club, C>): void;
declare function put<const P extends string>(path: WritablePath<Club, P>, value: SetValue<Club, P>): void;
`;

const internalNamesIn = createNameFinder('ListedPathsTo', 'PathsOptions');

const ROOT_KEYS = ['Gen', 'pens', 'players', 'zones'];
const GEN_PATHS = ['Gen.chapters', 'Gen.name'];

// Every way to pass a path, with `%` for the path.
const CALLERS = [
  'get(club, %)',
  'get(club, %, 0)',
  'getOrThrow(club, %)',
  'has(club, %)',
  'locate(club, %)',
  "assertPaths(club, ['pens', %])",
  "set(club, %, 'x')",
  "setIn(club, %, 'x')",
  "trySet(club, %, 'x')",
  "update(club, %, () => 'x')",
  'unset(club, %)',
  'getAll(club, %)',
  "allowPaths<Club>()('pens', %)",
  'findAll(club, %)',
  'view(club).get(%)',
  "view(club).set(%, 'x')",
  'view(club).at(%)',
  "view({ club }).at('club').get(%)",
  'accessor<Club>()(%)',
  "withSeparator('.', { trim: true }).get(club, %)",
  'setting(%)',
  "put(%, 'x')",
  'label(%)',
  'input(club, { name: % })',
  "accessorAt(accessor<{ inner: Club }>()('inner'), %)",
  "pick(club, ['pens', %])",
  "omit(club, ['pens', %])",
  'pick(club, %)',
  "omit(club, 'pens', %)",
  "pick(club, 'pens', ['zones', %])",
  "updateAll(club, %, () => 'x')",
  "updateAllIn(club, %, () => 'x')",
  'unsetAll(club, %)',
  "patch(club, { %: 'x' })",
  "patchIn(club, { %: 'x' })",
  "edit({ %: 'x' })",
];

describe.each(shareOf(['6', '7']))('TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => {
    editor = await openEditor(
      version,
      createProject(`editor-${version}`, { 'main.ts': '' }, { lib: ['es2022', 'dom'] }),
    );
  });
  afterAll(() => editor.close());

  async function expectOneError(code, message) {
    const errors = await editor.errors(PRELUDE + code);
    expect(errors).toHaveLength(1);
    expect(errors[0].slice(0, 200)).toContain(message);
  }

  test('valid paths give no error', async () => {
    const calls = CALLERS.filter((caller) => !caller.startsWith('unset')).map((caller) =>
      caller.replace('%', "'Gen.name'"),
    );
    expect(await editor.errors(PRELUDE + calls.join(';\n'))).toEqual([]);
  });

  test.each(CALLERS)('%s completes and reports a typo', async (caller) => {
    expect(await editor.complete(PRELUDE + caller.replace('%', "'¦'"))).toEqual(ROOT_KEYS);
    expect(await editor.complete(PRELUDE + caller.replace('%', "'Gen.¦'"))).toEqual(GEN_PATHS);
    await expectOneError(
      caller.replace('%', "'Gen.nmae'"),
      "no key 'nmae' in 'Gen'; did you mean 'name'?",
    );
  });

  test.each([
    ["get(club, 'Gen.na¦')", GEN_PATHS],
    ["set(club, 'Gen.¦')", GEN_PATHS],
    ["label('Gen¦')", GEN_PATHS],
    ["pick(club, ['players.*.¦'])", ['players.*.größe', 'players.*.instrument']],
    ["pick(club, 'players.¦')", ['players.*']],
    ["patch(club, { 'pens.a.animals': 1, 'Gen.¦' })", GEN_PATHS],
    ["get(club, 'players.¦')", ['players.0', 'players.length']],
    ["get(club, 'players.3.¦')", ['players.3.größe', 'players.3.instrument']],
    ["get(club, 'players[3].¦')", ['players[3].größe', 'players[3].instrument']],
    ["get(state, 'at.¦')", ['at.0', 'at.1', 'at.length']],
    ["get(club, 'pens.north.¦')", ['pens.north.animals']],
    // A completion is source text, so its backslash is doubled.
    ["get(club, 'zones.¦')", ['zones.example\\\\.org', 'zones.local']],
    ["get(club, 'zones[¦')", ['zones["example.org"]', 'zones[local]']],
    ["get(club, 'zones[\"ex¦')", ['zones["example.org"]', 'zones["local"]']],
    ['get(club, \'zones["example.org"].¦\')', ['zones["example.org"].ttl']],
    ["get(club, ['¦'])", ROOT_KEYS],
    ["get(club, ['Gen', '¦'])", ['chapters', 'name']],
    ["getAll(club, 'players.*.¦')", ['players.*.größe', 'players.*.instrument']],
    ["withSeparator('/').get(club, 'zones/¦')", ['zones/example.org', 'zones/local']],
    ["withSeparator(',', { trim: true }).get(club, 'Gen, ¦')", ['Gen, chapters', 'Gen, name']],
    ["get(deployment, 'spec.strategy.¦')", ['spec.strategy.rollingUpdate', 'spec.strategy.type']],
  ])('%s', async (code, completions) => {
    expect(await editor.complete(PRELUDE + code)).toEqual(completions);
  });

  test.each([
    ['swapped', 'Gen.nmae'],
    ['missing', 'Gen.nme'],
    ['missing at the start', 'Gen.ame'],
    ['missing at the end', 'Gen.nam'],
    ['extra', 'Gen.naame'],
    ['extra at the end', 'Gen.names'],
    ['wrong', 'Gen.nome'],
    ['wrong case', 'Gen.NAME'],
  ])('finds the likely key: %s', async (_, path) => {
    await expectOneError(
      `const name: string = get(club, '${path}')`,
      `no key '${path.slice(4)}' in 'Gen'; did you mean 'name'?`,
    );
  });

  test.each([
    ["get(club, 'gen.name')", "no key 'gen' at the root; did you mean 'Gen'?"],
    ["get(club, 'Gen.title')", `no key 'title' in 'Gen'"`],
    ["get(club, 'players.0.gröse')", "did you mean 'größe'?"],
    ["get(club, 'pens.north.aminals')", "no key 'aminals' in 'pens.north'"],
    [
      "get(club, 'zones.example.org')",
      "no key 'example' in 'zones'; did you mean 'example\\\\.org'?",
    ],
    ["get(club, ['Gen', 'nmae'])", "no key 'nmae' in 'Gen'; did you mean 'name'?"],
    ["get(club, text ? 'Gen.name' : 'Gen.nmae')", "no key 'nmae' in 'Gen'"],
    [
      "get(club, 'Gen.name.length')",
      "no key 'length' in 'Gen.name'; paths do not enter primitives",
    ],
    ["get(club, 'players.x')", 'an array has only its indices and length'],
    ["get(club, 'players.*.größe')", 'a wildcard needs getAll or findAll'],
    ["set(club, '**.name', 'x')", 'a wildcard needs getAll or findAll'],
    ["getAll(club, 'Gen.name.*')", 'paths do not enter primitives'],
    ["get(club, 'players[0')", "malformed path at '[0'"],
    ['get(club, `Gen.${text}`)', 'only a record takes any key'],
    ['get(club, `pens.${text}.animal`)', "did you mean 'animals'?"],
    ["getAll(club, 'Gen.**.nmae')", "no key 'nmae' in 'Gen.**'; did you mean 'name'?"],
    ["withSeparator('/').get(club, 'Gen/nmae')", "no key 'nmae' in 'Gen'; did you mean 'name'?"],
    [
      "get(event, 'pull_request.user.lgoin')",
      "no key 'lgoin' in 'pull_request.user'; did you mean 'login'?",
    ],
    [
      "get(host, 'ownerDocument.body.titel')",
      "no key 'titel' in 'ownerDocument.body'; did you mean 'title'?",
    ],
    [
      "get(deployment, 'spec.template.spec.containers.0.resources.limts')",
      "no key 'limts' in '…containers.0.resources'; did you mean 'limits'?",
    ],
    [
      "get(new (class { protected meta = 1; row = 1 })(), 'meta')",
      'a private or protected member needs dynamic()',
    ],
    [
      "get(club as object, 'hits')",
      'this type declares no keys, so give it a type or use dynamic()',
    ],
    ["set({}, 'a.b', 1)", "no key 'a' at the root; this type declares no keys"],
    ['get(club.players, 0)', 'a key list such as [0]'],
    ['unset(club.players, 0)', 'a key list such as [0]'],
    ["pick(club, ['players.größe'])", `did you mean 'players.*.größe'?", "players.*">`],
    ["getAll(club, 'players[größe]')", "did you mean 'players[*][größe]'?"],
    ["getAll(club, 'players.x')", 'an array has only its indices and length'],
    ["unsetAll({ size: { w: 1, h: 2 } }, 'size.*')", `Refusal<"'`],
    ["pick(club, 'Gen.name').pens", "does not exist on type '{ Gen: { name: string; }; }'"],
    [
      "updateAllIn({ to: { email: text }, flags: {} as Record<string, boolean> }, '**.email', () => null!)",
      "the record 'flags' may have that key too",
    ],
    ['merge({ a: 1 }, { b: 2 })', `no key 'b' at the root"`],
    ["merge({ origins: [] }, { origins: ['a'] })", 'give it a type or use dynamic()'],
    ["allowPaths<Club>()('players.*.instrument')", 'write [*] for an index'],
    ["allowPaths<Club>()('players.instrument')", 'write [*] for every element'],
    ["allowPaths<Club>()('pens[*].animals')", "write .* for a record's key"],
    ["merge(club, { Gen: { nmae: 'x' } })", "no key 'nmae' in 'Gen'; did you mean 'name'?"],
    [
      "const file = { players: [{ instrument: '', größe: 1, gröse: 1 }] }; merge(club, file)",
      "no key 'gröse' in 'players.*'; did you mean 'größe'?",
    ],
    ["label('Gen.chapters')", `'Gen.chapters' holds another type"`],
    ["label('Gen.chapters')", '{ holds: number; wanted: string; }'],
    ["label('players')", `'players' holds another type"`],
    ["label('Gen')", "'Gen' holds another type; go on to one of its keys"],
    ["label('players.0.instrument')", 'holds another type: it may be undefined'],
    ['label(text)', 'wrap it in dynamic()'],
    [
      "input({ mode: 'a' as 'a' | 'b' }, { name: 'mode' })",
      "'mode' holds another type, which is too narrow",
    ],
    [
      "input({ note: '' as string | null }, { name: 'note' })",
      'holds another type: it may be null',
    ],
    ["input(state, { name: 'id' })", "'id' is readonly"],
    [
      "patch(club, { 'Gen.name': 'x', 'Gen.chapters': 'x' })",
      "'string' is not assignable to type 'number'",
    ],
    ["patch(state, { id: 'x' })", "'id' is readonly"],
    ["patch(club, { Gen: club.Gen, 'Gen.name': 'x' })", "'Gen.name' leads into this key"],
    ['patch(club, { [text]: 1 })', 'wrap the changes in dynamic()'],
    ["pick(club, ['players.0.größe'])", 'write * for every element'],
    ["pick(club, ['**.name'])", 'pick takes no **'],
    ["omit(club, ['players.length'])", "an array's length is not written"],
    ["updateAll(club, 'Gen.*', () => 1)", 'no value fits every place'],
    ["unsetAll(club, 'players.*.größe')", "'größe' is required"],
    ["set(state, 'id', 'x')", "'id' is readonly; use setIn to change a copy"],
    ["set(state, ['id'], 'x')", "'id' is readonly"],
    [
      "set(state, 'pay.via', 'cash')",
      'no value fits every place that this path can mean; set the parent as a whole',
    ],
    ["set(state, 'list.3', 1)", 'a missing parent would become an object; write [3]'],
    ["set(state, ['list', '3'], 1)", 'write the number 3'],
    ["set(state, 'ranks.0', 'x')", 'a missing parent would become an array; write [\\"0\\"]'],
    ["set(state, 'list.length', 0)", "an array's length is not written"],
    ["set(state, 'ranks.__proto__', 'x')", "'__proto__' is never written"],
    ['set(state, [], state)', 'the root itself cannot be written'],
    ['set(state, text, 1)', 'wrap it in dynamic()'],
    ["unset(state, 'at.0')", "'0' is required; only optional keys"],
    ["view(state).at('list.3').set('x', 1)", 'write [3]'],
  ])('%s', expectOneError);

  test("a layer's keys are completed", async () => {
    const labels = await editor.complete(`${PRELUDE}merge(club, { Gen: { ¦ } })`);
    expect(labels.map((label) => label.replace('?', ''))).toEqual(['chapters', 'name']);
  });

  async function expectPlainError(code, message) {
    const errors = await editor.errors(PRELUDE + code);
    const headlines = errors.map((error) => error.split('\n')[0]);
    expect(headlines).toEqual([expect.stringContaining(message)]);
    expect(internalNamesIn(headlines[0])).toEqual([]);
  }

  describe.each([
    ['a type parameter', '<T extends Club>(club: T) => %'],
    ['a mapped type', "<T extends Club>(club: Readonly<Omit<T, 'id'>>) => %"],
    [
      'a generic part',
      "<T extends Club['Gen']>(club: Omit<Club, 'Gen'> & { Gen: Partial<T> }) => %",
    ],
    [
      'this',
      "class Hall { Gen!: Club['Gen']; pens = {}; players = []; zones = {}; run() { const club = this; % } }",
    ],
  ])('on %s', (_, context) => {
    const inside = (caller, path) => context.replace('%', caller.replace('%', path));

    test.each(CALLERS.filter((caller) => caller.includes('club')))(
      '%s completes and names the key',
      async (caller) => {
        expect(await editor.complete(PRELUDE + inside(caller, "'Gen.¦'"))).toEqual(GEN_PATHS);
        await expectPlainError(
          inside(caller, "'Gen.nmae'"),
          `type '${caller.startsWith('patch') ? 'Refusal' : 'BadPath'}<"no key 'nmae' in 'Gen'; did you mean 'name'?"`,
        );
      },
    );
  });

  test.each([
    ['<T extends typeof state>(doc: T) => set(doc, "id", "x")', `Refusal<"'id' is readonly`],
    ['<T extends Club>(doc: T) => unset(doc, "Gen")', `Refusal<"'Gen' is required`],
    ['<T extends Club>(doc: T) => set(doc, "Gen.name", 1)', 'SetValue<T, "Gen.name"'],
    ['<T extends Club>(doc: T) => set(doc, text, 1)', 'wrap it in dynamic()'],
    [
      "<T>(model: T, path: PathsTo<T, string>) => setIn(model, path, '')",
      "take the path as WritablePath<T, P, 'setIn'>",
    ],
    [
      '<P extends Paths<Club>>(path: P, value: SetValue<Club, P>) => setIn(club, path, value)',
      "take the path as WritablePath<T, P, 'setIn'>",
    ],
    [
      '<const P extends string>(path: ValidPath<Club, P>) => view(club).unset(path)',
      "take the path as WritablePath<T, P, 'unset'>",
    ],
    [
      "<const P extends string>(path: WritablePath<Club, P, 'setIn'>, value: SetValue<Club, P>) => withSeparator('.').set(club, path, value)",
      "take the path as WritablePath<T, P, 'set'>",
    ],
  ])('%s', expectPlainError);

  test.each([
    'set(club, ¦)',
    'unsetIn(club, ¦)',
    'view(club).update(¦)',
    "withSeparator('/').setIn(club, ¦)",
  ])('signature help at %s shows no refusal', async (code) => {
    const signature = await editor.signature(PRELUDE + code);
    expect(signature).toMatch(
      /path: (Expecting<"a string, or a key list such as \[0]">|string \| Keys \| readonly "a string, or a key list such as \[0]"\[])[,)]/,
    );
  });
});
