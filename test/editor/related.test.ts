// Among types that share a property's name, a rename changes what references lists, and what the
// compiler changes when each path is written as plain access.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installProject, startServer } from '../support/installed.js';
import { shareOf } from '../support/scope.js';

const declaration = fc.record({
  form: fc.constantFrom('interface', 'class', 'implements', 'alias', 'Error', 'Map', 'Date'),
  base: fc.option(fc.nat()),
  redeclares: fc.boolean(),
});

const use = fc.record({
  type: fc.constantFrom('A', 'A', 'A & B', 'A & B', 'A | B', 'Readonly<A>', 'Partial<A & B>'),
  members: fc.tuple(fc.nat(), fc.nat()),
  form: fc.constantFrom('get', 'pick', 'nested', 'keys', 'access'),
});

const scenario = fc.record({
  declarations: fc.array(declaration, { minLength: 2, maxLength: 5 }),
  uses: fc.array(use, { minLength: 1, maxLength: 4 }),
  wildcard: fc.option(fc.tuple(fc.constantFrom('*', '**'), fc.nat(), fc.nat()), { freq: 2 }),
  from: fc.nat(),
});

const LEAVES = ['Map', 'Date'];

/** One line for each type. */
function declare(declarations) {
  const types = [];
  for (const [index, { form, base, redeclares }] of declarations.entries()) {
    const name = `T${index}`;
    const isClass = form !== 'interface' && form !== 'alias';
    const bases = types.filter((type) =>
      form === 'class' ? type.isClass : !type.isBuiltIn && form !== 'alias',
    );
    const isRoot = ['Error', ...LEAVES].includes(form);
    const parent = base === null || isRoot ? undefined : bases[base % bases.length];
    const body = !parent || redeclares || form === 'implements' ? 'tag: number' : 'own?: number';
    const heritage =
      isRoot ? `extends ${form}`
      : parent ? `${form === 'implements' ? form : 'extends'} ${parent.name}`
      : '';
    types.push({
      name,
      isClass,
      isBuiltIn: isRoot || !!parent?.isBuiltIn,
      isError: form === 'Error' || (form === 'class' && !!parent?.isError),
      isLeaf: LEAVES.includes(form) || !!parent?.isLeaf,
      line:
        form === 'alias' ?
          `type ${name} = { ${body}; only${index}?: 1 };`
        : `${isClass ? 'declare class' : 'interface'} ${name} ${heritage} { ${body}; only${index}?: 1 }`,
    });
  }
  return types;
}

/** The two programs have the same things on the same lines. */
function programsFor({ declarations, uses, wildcard }) {
  const types = declare(declarations);
  const open = types.filter(({ isLeaf }) => !isLeaf);
  const lines = (open.length ? uses : []).flatMap(({ type, members, form }, index) => {
    const value = `v${index}`;
    const written = type.replace(/\b[AB]\b/g, (letter) => {
      return open[members[letter === 'A' ? 0 : 1] % open.length].name;
    });
    const access = `${value}.tag;`;
    const path = {
      get: `sp.get(${value}, 'tag');`,
      pick: `sp.pick(${value}, 'tag');`,
      nested: `sp.get({ list: [${value}] }, 'list.0.tag');`,
      keys: `sp.get(${value}, ['tag']);`,
      access,
    }[form];
    const variable = `declare const ${value}: ${written};`;
    return [
      [variable, variable],
      [path, access],
    ];
  });
  const head = ["import * as sp from 'surepath';", ...types.map(({ line }) => line)];
  const [star, ...picked] = wildcard ?? [];
  const reached = picked.map((choice) => types[choice % types.length]);
  const members = reached.map(({ name }, index) => `m${index}: ${name}`);
  const pattern = `declare const all: { ${members}; plain: { tag: number } };\nsp.getAll(all, '${star}.tag');`;
  return {
    withPaths: [...head, ...lines.map(([path]) => path), ...(wildcard ? [pattern] : [])].join('\n'),
    // An error's `cause` is unknown, so it may hold the key too.
    isOpen: star === '**' && reached.some(({ isError }) => isError),
    plain: [...head, ...lines.map(([, access]) => access)].join('\n'),
  };
}

const offsetsIn = (text) => Array.from(text.matchAll(/\btag\b/g), ({ index }) => index);

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  let project, server;
  beforeAll(async () => {
    project = installProject(version, { 'main.ts': '' });
    server = await startServer(version, project);
  });
  afterAll(async () => {
    await server?.close();
    rmSync(project, { recursive: true });
  });

  /** The places are counted among the program's words `tag`. */
  async function answersAt(text, place) {
    const offsets = offsetsIn(text);
    const placesOf = (spans) =>
      typeof spans === 'string' ? spans : (
        spans.map(({ start }) => offsets.indexOf(start)).sort((one, other) => one - other)
      );
    await server.write('main.ts', text);
    return {
      errors: await server.errors('main.ts'),
      listed: placesOf(await server.references('main.ts', offsets[place])),
      renamed: placesOf(await server.rename('main.ts', offsets[place], 'mark')),
    };
  }

  test('a rename changes what references lists, and what it changes for plain access', async () => {
    const property = fc.asyncProperty(scenario, async (given) => {
      const { withPaths, plain, isOpen } = programsFor(given);
      const place = given.from % offsetsIn(withPaths).length;
      const { errors, listed, renamed } = await answersAt(withPaths, place);
      const context = `From place ${place} of\n${withPaths}`;
      expect(errors, context).toEqual([]);
      if (isOpen && listed.includes(offsetsIn(withPaths).length - 1)) {
        return void expect(renamed, context).toMatch(/cannot be renamed/);
      }
      expect(renamed, context).toEqual(listed);
      expect(renamed, context).toContain(place);
      if (given.wildcard) return;
      expect(renamed, context).toEqual((await answersAt(plain, place)).renamed);
    });
    const numRuns = Number(process.env.PROPERTY_RUNS ?? 60);
    await fc.assert(property, { numRuns, seed: 1, endOnFailure: true });
    expect(server.log()).toBe('');
  });
});
