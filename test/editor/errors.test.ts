import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../support/compilers.js';
import { COMPILER_ALONE, startLsp } from '../support/lsp.js';
import { shareOf } from '../support/scope.js';
import { applyEdits } from '../support/servers.js';
import { startTsserver } from '../support/tsserver.js';
import { unmark } from './cases.js';
import { createTypist, FILE, HEADER } from './typist.js';

const SZIE = "no key 'szie' in 'spare'; did you mean 'size'?";
const READONLY = "'plot' is readonly; use setIn to change a copy";

const OURS = [
  ["get(yard, 'spare.«onwer».email')", "no key 'onwer' in 'spare'; did you mean 'owner'?"],
  ["get(yard, ['spare', '«szie»'])", SZIE],
  ['get(yard, `rows.${i}.«szie»`)', "no key 'szie' in 'rows.${number}'; did you mean 'size'?"],
  ['get(yard, \'rows[0]["«szie»"]\')', "no key 'szie' in 'rows[0]'; did you mean 'size'?"],
  ["sp.withSeparator('/').get(yard, 'spare/«szie»')", SZIE],
  ["sp.pick(yard, ['plot', 'spare.«szie»'])", SZIE],
  ["sp.patch(yard, { 'spare.«szie»': 1 })", SZIE],
  ['sp.merge(yard, { spare: { «szie»: 1 } })', SZIE],
  ['<Input name="spare.«szie»" />', SZIE],
  [
    "declare function f<const P extends string>(o: { by: ValidPath<Yard, P> }): void; f({ by: 'spare.«szie»' })",
    SZIE,
  ],
  ["get(yard, 'spare.«spare»')", "no key 'spare' in 'spare'"],
  ["get(yard, 'spare.«toString»')", "no key 'toString' in 'spare'"],
  ["get({ 'é\"': { a: 1 } }, 'é\".«x\\\\.»')", "no key 'x.' in 'é\"'"],
  [
    "get({ ab: 1, ac: 1 }, '«ad»')",
    expect.stringMatching(/^no key 'ad'.*'a[bc]'\?\nno key 'ad'.*\?$/),
  ],
  ["set(yard, '«plot»', 'a')", READONLY],
  ["set({ a: yard }, 'a.«plot»', 'a')", READONLY],
  ["set(yard, 'rows.«length»', 1)", "an array's length is not written; set the array itself"],
  ["set({} as { a?: { b: 1; c: 1 } }, '«a».b', 1)", expect.stringContaining("would lack 'c'")],
  ["set({} as { a: { b: 1 } | { c: 1 } }, 'a.«b»', 1)", expect.stringContaining('only in some')],
  ["sp.unset(yard, 'spare.«size»')", expect.stringContaining("'size' is required")],
  [
    "sp.withSeparator(',', { trim: true }).get(yard, ' spare ,  «szie» ')",
    expect.stringContaining("no key 'szie'"),
  ],
  ["get(yard, «'spare.'»)", "no key '' in 'spare'"],
  ["sp.pick(yard, 'rows.«0»')", 'pick takes no one part of an array; write * for every element'],
];

const OTHERS = [
  "set(yard, 'spare.size', 'many')",
  "const path = 'spare.szie'; get(yard, path)",
  "get(yard, 'spare[')",
  "export const p: Paths<Yard> = 'spare.szie'",
  "sp.accessor<Yard>()('plot').set(yard, 'a')",
  "sp.accessor<Yard>()('plot').set(yard, get(yard, 'plot'))",
  "interface Refusal<M> { m: M } declare function f(p: Refusal<\"no key 'a' at the root\">): void; f('a')",
  'export const n: number = yard',
];

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  const typist = createTypist(version);

  test.each(OURS)('%s', async (marked, message) => {
    const { text, spans } = unmark(FILE, HEADER + marked);
    await typist.server.write(FILE, text);
    expect(await typist.server.problems(FILE)).toMatchObject([{ ...spans[0], message }]);
  });

  test('a path to another type is marked at its end, with the two types beside it', async () => {
    const { text, spans } = unmark(
      FILE,
      `${HEADER} declare function t<const P extends string>(p: sp.ValidPathTo<Yard, P, string>): void; t('spare.«size»')`,
    );
    await typist.server.write(FILE, text);
    expect(await typist.server.problems(FILE)).toMatchObject([
      {
        ...spans[0],
        message: "'spare.size' holds another type",
        related: ['It holds number, and string is wanted.'],
      },
    ]);
  });

  test("no error is lost or added, each keeps its code, and the others stay the compiler's", async () => {
    const inBlocks = (programs) =>
      programs
        .map((each) => `{ ${each.replace(/export|declare/, '').replace(/\): void;/, ') {}')} }\n`)
        .join('');
    const start = HEADER + inBlocks(OTHERS);
    const { text } = unmark(FILE, start + inBlocks(OURS.map(([marked]) => marked)));
    await typist.server.write(FILE, text);
    const ours = await typist.server.problems(FILE);

    // tsserver reads the plugins when it loads a project.
    const compilerOptions = { plugins: [] };
    const extending = JSON.stringify({
      extends: '../tsconfig.json',
      compilerOptions,
      include: ['.'],
    });
    const { project } = typist;
    writeFiles(project, { 'alone/tsconfig.json': extending, [`alone/${FILE}`]: '' });
    const alone = await (version === '7' ?
      startLsp(project, COMPILER_ALONE)
    : startTsserver(project));
    onTestFinished(() => alone.close());
    await alone.write(`alone/${FILE}`, text.replace("'./yard.js';", "'../yard.js'"));
    const own = (await alone.problems(`alone/${FILE}`)).map((each) => ({ ...each, file: FILE }));

    expect(own.map(({ message }) => message).join()).toContain(`BadPath<"${SZIE}"`);
    expect(ours.map(({ code }) => code)).toEqual(own.map(({ code }) => code));
    expect(own).toHaveLength(OTHERS.length + OURS.length);
    expect(ours.slice(0, OTHERS.length)).toEqual(own.slice(0, OTHERS.length));
  });

  test.each([
    "get(yard, 'spare.szie')",
    'get(yard, `rows.${i}.szie`)',
    '<Input name="spare.szie" />',
    "<Input name={'spare.szie'} />",
    "export const p: Paths<Yard> = 'spare.szie'",
    "export const p: { by: Paths<Yard> }[] = [{ by: 'spare.szie' }]",
    "export const p = 'spare.szie' satisfies Paths<Yard>",
    "export function f(): Paths<Yard> { return 'spare.szie' }",
    "export const f = (p: Paths<Yard> = 'spare.szie') => p",
    "export class A { p: Paths<Yard> = 'spare.szie' }",
  ])('%s has its quick fix', async (program) => {
    await typist.open(program);
    const fixes = (await typist.server.fixes(FILE)).filter(({ title }) => title.includes("'szie'"));
    expect(fixes.map(({ edits }) => applyEdits({ [FILE]: HEADER + program }, edits)[FILE])).toEqual(
      [HEADER + program.replace('szie', 'size')],
    );
  });
});
