import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { shareOf } from '../support/scope.js';
import { unmark } from './cases.js';
import { createTypist, FILE, HEADER, YARD } from './typist.js';

const MACHINERY = /Refusal|BadPath|Trigger|Expecting|IfGeneric/;
const OPTIONS = 'options?: { readonly create?: boolean | undefined; } | undefined';
const OWN = 'declare function f<const P extends string>(path: ValidPath<Yard, P>, n: 1): void;';

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  const typist = createTypist(version);
  const hover = async (program) => typist.server.hover(FILE, await typist.open(program));

  test.each([
    ["get(yard, 'plot'¦)", 'get(object: Yard, path: "plot"): string'],
    ["get(yard, 'pl¦')", 'get(object: Yard, path: Path): Value'],
    ['get(yard, ¦)', 'get(object: Yard, path: Path): unknown'],
    ['get(yard, ¦', 'get(object: Yard, path: Path): unknown'],
    ["get(yard, 'rows.0.size', 0¦)", 'get(object: Yard, path: "rows.0.size", fallback: 0): number'],
    ['get(yard, String(1)¦)', 'get(object: Yard, path: Path): unknown'],
    ["set(yard, 'plot', ¦)", `set(object: Yard, path: Path, value: string, ${OPTIONS}): Yard`],
    [
      "set(yard, 'spare.size', ¦)",
      `set(object: Yard, path: "spare.size", value: number, ${OPTIONS}): Yard`,
    ],
    ["sp.view(yard).get('plot¦')", 'get(path: "plot"): string'],
    [`${OWN} f('pl¦')`, 'f(path: Path, n: 1): void'],
    ['declare function f(fallback: void): void; f(¦)', 'f(fallback: void): void'],
  ])('the help in %s', async (program, expected) => {
    const [label, ...parameters] = await typist.server.signature(FILE, await typist.open(program));
    expect([label, `(${parameters.join(', ')})`]).toEqual([expected, /\(.*\)/.exec(expected)[0]]);
  });

  test.each([
    ["g¦et(yard, 'plot')", 'get(object: Yard, path: "plot"): string'],
    ['g¦et', /get\(object: Schema, path: ValidPath<Schema, Path>\): (sp\.)?Get</],
    ["sp.pi¦ck(yard, 'plot')", 'pick(object: Yard, paths: "plot"): {'],
    ["sp.view(yard).g¦et('plot')", '.get: (path: "plot") => string'],
    ['[1].ma¦p(String)', 'map<string>('],
  ])('the hover in %s', async (program, expected) => {
    expect(await hover(program)).toMatch(expected);
  });

  test("no function's hover shows the machinery, and each keeps its JSDoc", async () => {
    const names = [
      ...Object.keys(surepath).filter((name) => name !== 'PathError'),
      ...Object.keys(surepath.view({})).map((name) => `view(yard).${name}`),
    ];
    for (const name of names) {
      const text = await hover(`sp.${name.slice(0, -1)}¦${name.at(-1)};`);
      const [signature] = /^(```\w*\n)?.*(\n[ }].*)*/.exec(text);
      expect(text).not.toMatch(/typeParam/);
      expect(signature).not.toMatch(MACHINERY);
      expect([name, /[a-z`]\.(\s|$)/.test(text.slice(signature.length))]).toEqual([name, true]);
    }
  });

  test.each([
    ["get(yard, 'sp¦are.size')", 'Row {'],
    ["get(yard, 'ro¦ws')", 'Row {'],
    ["get(yard, 'spare.ow¦ner')", '{ email'],
  ])('the type definition of %s', async (program, start) => {
    const found = await typist.server.typeDefinition(FILE, await typist.open(program));
    expect(found).toMatchObject([{ file: 'yard.ts', start: YARD.indexOf(start) }]);
  });

  test('a key highlights the paths, accesses and declaration of its property', async () => {
    const { text, spans } = unmark(
      FILE,
      `${HEADER} const o = { a: { «size»: 1 } }; get(o, 'a.«size»'); set(o, ['a', '«size»'], 1);
      o.a.«size»; o.a['«size»']; get(yard, 'spare.size'); yard.spare.size; 'a.size';`,
    );
    await typist.server.write(FILE, text);
    const found = await typist.server.highlights(FILE, spans[1].start + 1);
    expect(found.sort((one, other) => one.start - other.start)).toEqual(spans);
  });
});
