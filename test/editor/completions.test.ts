import { describe, expect, test } from 'vitest';
import { shareOf } from '../support/scope.js';
import { createTypist, FILE, YARD } from './typist.js';

const ROOT = 'byName plot rows spare wild';
const ROW = 'owner size';
const of = (type, call) => `declare const o: ${type}; ${call}`;
const FORM = `{
  home: { city: 1; zip: 1 } | null;
  prefs?: { size: 1; dark?: 1 };
  secret?: { name?: 1; [Symbol.iterator]: 1 };
  pay: { sum: 1; card: 1 } | { sum: 1; iban: 1 };
  tls: { key?: 1 } | false;
}`;

const LEVELS = [
  ["get(yard, '¦')", ROOT],
  ["get(yard, 'spare.si¦ze')", ROW],
  ["get(yard, 'spare.¦')", ROW],
  ["get(yard, 'spare.¦", ROW],
  ["get(yard, 'spare.¦);", ROW],
  ["get(yard, 'rows.¦')", '0 length'],
  ["get(yard, 'rows[0].¦')", ROW],
  ["get(yard, 'rows[0]¦')", ''],
  ["get(yard, 'byName.¦')", ''],
  ["get(yard, 'sprae.¦')", ''],
  ["get(yard, 'plot.¦')", ''],
  ['get(yard, `rows.${i}.¦`)', ROW],
  ['get(yard, `byName.${id}.¦.email`)', ROW],
  ['get(yard, `¦.${i}`)', ROOT],
  ["declare const which: 'spare' | 'rows'; get(yard, `${which}.¦`)", ''],
  ["declare const which: 'spare' | 'wild'; get(yard, `${which}.¦`)", ROW],
  ["get(yard, ['byName', id, '¦'])", ROW],
  ["export type A = Get<Yard, 'wild.¦'>", ROW],
  ["export const p: Paths<Yard> = 'rows.¦'", '0'],
  ["export const p: Paths<Yard> | 'newest' | 1 = '¦'", 'byName newest plot rows spare wild'],
  ["export const p: Paths<Yard, { separator: '|' }> = 'spare|¦'", ROW],
  ["export const p: Paths<Yard, { depth: 1 }> = 'spare.¦'", ''],
  [
    "declare function t<const P extends string>(p: sp.ValidPathTo<{ a: string[] }, P, string | undefined>): void; t('a.¦')",
    '0',
  ],
  [
    "declare function t<const P extends string>(p: sp.ValidPathTo<{ a: [string] }, P, string>): void; t('a.¦')",
    '0',
  ],
  [
    "declare function t<const P extends string>(p: sp.ValidPathTo<{ a: string[] }, P, number>): void; t('a.¦')",
    'length',
  ],
  ['<Input name="spare.¦" />', ROW],
  ["sp.withSeparator('/').get(yard, 'spare/¦')", ROW],
  ["sp.withSeparator('__').get(yard, 'spare_¦_size')", ''],
  ["sp.view(yard).at('spare').get('¦')", ROW],
  ['sp.patch(yard, { ¦ })', 'byName rows spare wild'],
  ['sp.patchIn(yard, { wild: yard.wild,\n ¦ })', 'byName plot rows spare'],
  ["sp.patch(yard, { 'spare.size': 1, 'spare.¦': 1 })", 'owner'],
  ['sp.merge(yard, { spare: { ¦ } })', ROW],
  ['sp.merge(yard, { rows: [{ size: 1, ow¦ }] })', 'owner'],
  ["sp.loadConfig(yard, { files: { 'a.json': { spare: { ¦ } } } })", ROW],
  ["sp.loadConfig(yard, { names: { SIZE: 'spare.¦' } })", ROW],
  [
    "sp.fromEnv(null! as { '~standard': { types?: { input: typeof yard; output: 1 } } }, {}, { names: { SIZE: 'spare.¦' } })",
    ROW,
  ],
  // Patterns
  ["getAll(yard, 'byName.¦')", '*'],
  ["getAll(yard, 'spare.¦')", '* owner size'],
  ["getAll(yard, 'rows.*¦')", '* ** 0 length'],
  ["getAll(yard, 'byName.*.¦')", '* owner size'],
  ["sp.pick(yard, 'plot', 'rows.*¦')", '*'],
  ["sp.omit(yard, ['rows.¦'])", '* 0'],
  ["sp.allowPaths<Yard>()('rows.¦')", '0 [*]'],
  ["sp.allowPaths<Yard>()('byName.¦')", '*'],
  ["sp.allowPaths<Yard>()('spare.¦')", ROW],
  // Kinds of type
  [of('{ a: 1; k: 1 } | { b: 1; k: 2 } | null', "get(o, '¦')"), 'a b k'],
  [of('{ a: 1 } & { b: 1 }', "get(o, '¦')"), 'a b'],
  [of('[1, 2?]', "get(o, '¦')"), '0 1 length'],
  [of('{ known: 1; [key: string]: 1 }', "get(o, '¦')"), 'known'],
  [of('{ at: Date }', "get(o, 'at.¦')"), ''],
  [of('RegExpMatchArray', "get(o, '¦')"), '0 length'],
  [
    `declare class A { open: 1; private a: 1; protected b: 1; #c: 1; run(): void; toString(): string; [Symbol.iterator]: 1 }
    ${of('A', "get(o, '¦')")}`,
    'open run',
  ],
  // Users' own functions
  ["export const f = <T extends Yard>(all: T) => get(all, 'spare.¦')", ROW],
  [
    "declare function f<const P extends string>(p: ValidPath<Pick<Yard, 'rows'>, P>): void; f('¦')",
    'rows',
  ],
  [
    "declare function f<T, const P extends string>(all: T, p: ValidPath<Omit<T, 'size'>, P>): void; f(yard.spare, '¦')",
    'owner',
  ],
  [
    "declare function f<T, const P extends string>(all: T, p: sp.WritablePath<Partial<T>, P, 'unset'>): void; f(yard.spare, '¦')",
    ROW,
  ],
  [
    "declare function f<T, const P extends string>(all: T, p: sp.WritablePath<Readonly<T>, P>): void; f(yard.spare, '¦')",
    'owner',
  ],
  // No row leads only to a refusal.
  ["set(yard, '¦', 1)", 'byName rows spare wild'],
  ["sp.setIn(yard, '¦', 1)", ROOT],
  ["set(yard, 'rows.¦', 1)", '0'],
  ["sp.view(yard).set('¦', 1)", 'byName rows spare wild'],
  [
    of(
      'Readonly<{ open: { a: 1 }; shut: { readonly a: 1 }; list: readonly 1[]; byId: Record<string, 1>; any: any }>',
      "set(o, '¦', 1)",
    ),
    'any byId open',
  ],
  // A write makes up nothing.
  [of(FORM, "set(o, 'home.¦', 1)"), ''],
  [of(FORM, "sp.setIn(o, 'home.¦', 1)"), ''],
  [of(FORM, "set(o, 'home.¦', 1, { create: false })"), 'city zip'],
  [of(FORM, "sp.updateIn(o, 'home.¦', () => 1, { create: true })"), 'city zip'],
  [of(FORM, "sp.trySet(o, 'home.¦', 1)"), 'city zip'],
  [of(FORM, "sp.patch(o, { 'home.¦': 1 })"), 'city zip'],
  [of(FORM, "sp.updateAll(o, 'home.¦', () => 1)"), '* city zip'],
  [of(FORM, "if (sp.has(o, 'home.zip')) set(o, 'home.¦', 1)"), 'city zip'],
  [of(FORM, "sp.view(o).at('home').set('¦', 1)"), ''],
  [of(FORM, "sp.view(o).at('home').set('¦', 1, { create: false })"), 'city zip'],
  [of(FORM, "sp.view(o).at('prefs').set('¦', 1)"), 'size'],
  [of(FORM, "set(o, 'prefs.¦', 1)"), 'size'],
  [of(FORM, "set(o, 'secret.¦', 1)"), ''],
  [of(FORM, "set(o, 'pay.¦', 1)"), 'sum'],
  [of(FORM, "sp.trySetIn(o, 'pay.¦', 1)"), 'sum'],
  [of(FORM, "sp.tryUpdateIn(o, 'pay.¦', () => 1)"), 'card iban sum'],
  [of(FORM, "set(o, 'pay.¦', 1, { create: true })"), 'card iban sum'],
  [of(FORM, "set(o, 'tls.¦', 1)"), ''],
  [of(FORM, "sp.trySet(o, 'tls.¦', 1)"), 'key'],
  ["set(yard, ['byName', id, '¦'], 1)", ''],
  ["sp.trySet(yard, ['byName', id, '¦'], 1)", ROW],
  ["set(yard, 'rows.0.¦', 1)", ROW],
  ["sp.view(yard).at('rows.0').set('¦', 1)", ROW],
  [of('Row | null', "set(o, '¦', 1)"), ''],
  [of('{ size?: 1 } | null', "sp.view(o).set('¦', 1)"), ''],
  [of('Row | null', "sp.trySet(o, '¦', 1)"), ROW],
  [
    "declare function f<T, const P extends string>(all: T, p: sp.WritablePath<Partial<T>, P>): void; f(yard, 'spare.¦')",
    '',
  ],
  [of('{ get a(): 1; get b(): 1; set b(value: 1) }', "set(o, '¦', 1)"), 'b'],
  [of('{ a?: 1; b: 1; c: { d?: 1 }; e: { f: 1 }; readonly g?: 1 }', "sp.unset(o, '¦')"), 'a c'],
  [of('{ a?: 1; b: 1; readonly g?: 1 }', "sp.unsetIn(o, '¦')"), 'a g'],
  [
    "declare function t<const P extends string>(p: sp.ValidPathTo<Yard, P, string>): void; t('¦')",
    'plot spare wild',
  ],
  [
    "declare function t<const P extends string>(p: sp.ValidPathTo<Yard, P, string>): void; t('spare.¦')",
    'owner',
  ],
  [
    "declare function t<const P extends string>(p: sp.WritablePathTo<Yard, P, number>): void; t('rows.0.¦')",
    'size',
  ],
  [
    "declare function t<const P extends string, V>(p: sp.ValidPathTo<Yard, P, V>, v: V): void; t('spare.¦', 'a')",
    ROW,
  ],
  ["export const p: sp.PathsTo<Yard, number> = 'spare.¦'", 'size'],
];

const ODD = of(`{ 'a.b': { "it's": 1; 'x"y': 1; '[\\\\]': 1; '*': 1; 0: 1; '\${a}': 1 } }`, '');

const EDITS = [
  ["get(yard, 'wi¦ld.size')", 'spare', "get(yard, 'spare.size')"],
  ["get(yard, '¦wild.size')", 'spare', "get(yard, 'spare.size')"],
  ['get(yard, \'wild¦["size"]\')', 'spare', 'get(yard, \'spare["size"]\')'],
  ["get(yard, 'wild.¦.email')", 'owner', "get(yard, 'wild.owner.email')"],
  ["get(yard, 'wild[\"o¦')", 'owner', 'get(yard, \'wild["owner"]\')'],
  ["get(yard, 'rows[¦]')", '0', "get(yard, 'rows[0]')"],
  ["get(yard, 'email¦')", 'spare.owner.email', "get(yard, 'spare.owner.email')"],
  ["get(yard, 'email¦')", 'rows.0.owner.email', "get(yard, 'rows.0.owner.email')"],
  ["get(yard, ['wild', 'em¦'])", "owner', 'email", "get(yard, ['wild', 'owner', 'email'])"],
  ["getAll(yard, 'email¦')", 'byName.*.owner.email', "getAll(yard, 'byName.*.owner.email')"],
  ["sp.allowPaths<Yard>()('siz¦')", 'rows[*].size', "sp.allowPaths<Yard>()('rows[*].size')"],
  ["sp.allowPaths<Yard>()('rows.¦')", '[*]', "sp.allowPaths<Yard>()('rows.[*]')"],
  ['sp.patch(yard, { siz¦: 1 })', 'wild.size', "sp.patch(yard, { 'wild.size': 1 })"],
  [
    "sp.withSeparator('__').get(yard, 'ema¦')",
    'wild__owner__email',
    "sp.withSeparator('__').get(yard, 'wild__owner__email')",
  ],
  [
    "sp.withSeparator(',', { trim: true }).get(yard, 'wild , si¦ , email')",
    'owner',
    "sp.withSeparator(',', { trim: true }).get(yard, 'wild , owner , email')",
  ],
  ['<Input name="wi¦ld.size" />', 'spare', '<Input name="spare.size" />'],
  [
    of('{ pair?: [1?, 2?] }', "set(o, 'pair.¦', 2)"),
    '[1]',
    of('{ pair?: [1?, 2?] }', "set(o, 'pair.[1]', 2)"),
  ],
];

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  const messages = JSON.stringify({ cart: { title: 'Your *cart*' } });
  const typist = createTypist(version, { 'messages.json': messages }, { lib: ['es2022', 'dom'] });
  const { rows, names, accept } = typist;
  const errorsOf = async (program) => (await typist.open(program), typist.server.errors(FILE));

  test.each(LEVELS)('%s', async (program, expected) => {
    expect((await names(program)).sort().join(' ')).toBe(expected);
  });

  test.each(EDITS)('%s, accepting %s', async (program, name, expected) => {
    expect(await accept(program, name)).toBe(expected);
    expect(await errorsOf(expected)).toEqual([]);
  });

  test.each([
    "get(o, 'a\\\\.b.¦')",
    'get(o, "a\\\\.b.¦")',
    'get(o, `a\\\\.b.¦`)',
    "get(o, 'a\\\\.b[¦]')",
    'get(o, \'a\\\\.b["¦"]\')',
    "get(o, 'a\\\\.b[\\'¦\\']')",
    "get(o, ['a.b', '¦'])",
    "set(o, 'a\\\\.b.¦', 1)",
    "sp.allowPaths<typeof o>()('a\\\\.b.¦')",
    "sp.merge(o, { 'a.b': { ¦: 1 } })",
    "export const p: Paths<typeof o> = 'a\\\\.b.¦'",
  ])('in %s, each odd key is escaped, and compiles', async (call) => {
    const found = await rows(ODD + call);
    const programs = found.map(
      (row) =>
        `{ ${typist
          .after(ODD + call, row)
          .slice(ODD.length)
          .replace('export', '')} }`,
    );
    expect(new Set(programs).size).toBe(6);
    expect(await errorsOf(ODD + programs.join('\n'))).toEqual([]);
  });

  test("a row has its property's type, JSDoc and modifiers, at any depth", async () => {
    const type = '{ db: {\n/** Where.\n @deprecated use url */ port?: number; url: string } }';
    const [url, port] = await rows(of(type, "get(o, 'db.¦')"));
    expect([url, port]).toMatchObject([
      { name: 'url', isOptional: false, isDeprecated: false },
      { name: 'port', isOptional: true, isDeprecated: true },
    ]);
    const DETAILS =
      /^\(property\) port: number \| undefined\s+Where\.\s+\*?@deprecated\*? (— )?use url/;
    expect(await port.details()).toMatch(DETAILS);
    const [, deep] = await rows(of(type, "get(o, 'por¦')"));
    expect(deep).toMatchObject({ name: 'db.port', isOptional: true, isDeprecated: true });
    expect(await deep.details()).toMatch(DETAILS);
  });

  test('a link and an example in JSDoc read as the compiler shows them', async () => {
    const type = '{\n/** See {@link Row the row}.\n * @example\n * o.a < 1 */ a: 1 }';
    const [row] = await rows(of(type, "get(o, '¦')"));
    const ours = await row.details();
    const own = await typist.server.hover(FILE, await typist.open(of(type, 'o.¦a')));
    const link = version === '7' ? /See \[?the row/ : /See \{@link Row ?the row\}/;
    const example = version === '7' ? /@example\*?\n```\w+\no\.a < 1\n```/ : /@example o\.a < 1/;
    for (const text of [own, ours]) {
      expect([text, text]).toEqual([expect.stringMatching(link), expect.stringMatching(example)]);
    }
  });

  test.each([
    [
      "import all from './messages.json' with { type: 'json' }; get(all, 'cart.¦')",
      'title',
      /title: string[^]*Your \*cart\*/,
    ],
    ['sp.patch(yard, { ¦ })', 'spare', /spare: Row/],
    ["get(yard, 'rows.¦')", '0', /0: Row/],
    ["get(yard, 'rows.¦')", 'length', /length: number/],
    ["getAll(yard, 'byName.¦')", '*', /: Row/],
  ])('in %s, the details of %s', async (program, name, details) => {
    const row = (await rows(program)).find((each) => each.name === name);
    expect([row.isOptional, await row.details()]).toEqual([false, expect.stringMatching(details)]);
  });

  test.each([
    ["get(yard, 'sp¦')", ['.']],
    ["sp.withSeparator('/').get(yard, 'sp¦')", ['/']],
    ["get(yard, 'sp¦.size')", []],
    ["get(yard, ['sp¦'])", []],
    ["get(yard, 'rows.¦')", []],
    [of("{ 'a.b': 1; 'a.c': 1 }", "get(o, 'a¦')"), []],
    [of('{ known: 1; [key: string]: 1 }', "get(o, 'k¦')"), []],
  ])('in %s, a row is also accepted by %j', async (program, characters) => {
    expect((await rows(program))[0].commitCharacters).toEqual(characters);
  });

  test("letters find keys below the level's own, nearest first, and only at the end of a path", async () => {
    const type = '{ size: 1; a: { b: { size: 1 }; resize: 1; sizes: 1; size: 1 } }';
    const found = await names(of(type, "get(o, 'size¦')"));
    expect(found.slice(2)).toEqual(['a.size', 'a.sizes', 'a.resize', 'a.b.size']);
    expect(await names(of(type, "get(o, 'size¦.b')"))).toHaveLength(2);
    expect(await names(of(type, "get(o, '¦size')"))).toHaveLength(2);
  });

  test('they find only what the place takes', async () => {
    const deep = async (program) => (await names(program)).filter((name) => name.includes('.'));
    const type = '{ a: { readonly x1: 1; x2: 1; x3?: 1; x4: string } }';
    expect(await deep(of(type, "set(o, 'x¦', 1)"))).toEqual(['a.x2', 'a.x3', 'a.x4']);
    expect(await deep(of(type, "sp.unset(o, 'x¦')"))).toEqual(['a.x3']);
    expect(await deep(`export const p: sp.PathsTo<${type}, string> = 'x¦'`)).toEqual(['a.x4']);
    expect(await deep("export const p: Paths<Yard, { depth: 2 }> = 'email¦'")).toEqual([]);
    expect(await deep("export const p: Paths<Yard, { leavesOnly: true }> = 'owner¦'")).toEqual([]);
  });

  test('the search gives at most 50 paths, and ends on types without an end', async () => {
    const wide = Array.from({ length: 60 }, (_, index) => `g${index}: { name: 1 }`).join(';');
    expect(await names(of(`{ ${wide} }`, "get(o, 'name¦')"))).toHaveLength(60 + 50);
    const tree = 'interface Tree { left: Tree; right: Tree; data: { name: 1 } }';
    expect((await names(tree + of('Tree', "get(o, 'name¦')"))).slice(3)).toEqual(['data.name']);
    const growing = 'interface Nest<T> { one: Nest<[T]>; two: Nest<T[]>; name: 1 }';
    expect(await names(growing + of('Nest<1>', "get(o, 'name¦')"))).toHaveLength(3 + 50);
    expect(await names("get(document.body, 'backgroundCol¦')")).toContain('style.backgroundColor');
  });

  test('the search follows a change of the types, in this file and in another', async () => {
    expect(await names(of('{ a: { old: 1 } }', "get(o, 'o¦')"))).toContain('a.old');
    expect(await names(of('{ a: { own: 1 } }', "get(o, 'o¦')"))).toContain('a.own');
    await typist.server.write('yard.ts', YARD);
    expect(await names("get(yard, 'mail¦')")).toContain('wild.owner.email');
    await typist.server.write('yard.ts', YARD.replace('email', 'mailbox'));
    expect(await names("get(yard, 'mail¦')")).toContain('wild.owner.mailbox');
    await typist.server.write('yard.ts', YARD);
  });

  test.each([
    ["declare function f(kind: 'a' | 'b'): void; f('¦')", 'a'],
    ["set(yard, 'spare', { ¦ })", 'owner'],
    ["get(yard, 'plot', yard.¦)", 'plot'],
    ['sp.merge(yard, { byName: { ¦ } })', 'yard'],
    ["get(yard, 'plot'¦)", 'yard'],
    ['get(yard, `rows.${i¦}`)', 'yard'],
  ])("in %s, the compiler's own list has %s", async (program, name) => {
    expect(await names(program)).toContain(name);
  });

  test('a prop that takes a path is completed with quotes', async () => {
    const field = `declare function Field<const P extends string | readonly string[]>(
      props: { name: sp.WritablePathTo<Yard, P, string>; size?: number }): JSX.Element;`;
    const texts = (await rows(`${field} <Field ¦ />`)).map(({ edit }) => edit.text);
    // TypeScript 7 inserts the bare name, unless the editor has it add more.
    expect(texts).toEqual(version === '7' ? ['name', 'size'] : ['name="$1"', 'size={$1}']);
  });
});
