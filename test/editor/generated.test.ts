// What a typist gets on generated types. The compiler is the judge of each row.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldName, parsePath } from 'surepath';
import { shareOf } from '../support/scope.js';
import { createTypist, FILE, HEADER } from './typist.js';

// Each has an x, by which the deep search finds them all.
const KEYS = ['x', 'box', 'xY', 'x.y', "x's", 'x"', 'x[0]', 'x\\', 'x y', 'éx', '*x', '1x'];

const { object: TYPES } = fc.letrec((tie) => {
  const leaf = fc
    .constantFrom('string', 'number', 'Date', 'string | null')
    .map((name) => ({ name }));
  const property = fc.record({
    type: tie('any'),
    isOptional: fc.constantFrom(false, false, true),
    isReadonly: fc.constantFrom(false, false, true),
  });
  return {
    any: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'type' },
      leaf,
      tie('object'),
      fc.record({
        wrapper: fc.constantFrom('array', 'readonly', 'record', 'nullable', 'tuple', 'orFalse'),
        inner: tie('object'),
      }),
      fc.record({ members: fc.tuple(tie('object'), tie('object')) }),
    ),
    object: fc
      .dictionary(fc.constantFrom(...KEYS), property, { minKeys: 1, maxKeys: 3 })
      .map((properties) => ({ properties })),
  };
});

function print({ name, properties, members, wrapper, inner }) {
  if (name) return name;
  if (members) return members.map(print).join(' | ');
  if (properties) {
    const lines = Object.entries(properties).map(
      ([key, { type, isOptional, isReadonly }]) =>
        `${isReadonly ? 'readonly ' : ''}${JSON.stringify(key)}${isOptional ? '?' : ''}: ${print(type)}`,
    );
    return `{ ${lines.join('; ')} }`;
  }
  const text = print(inner);
  return {
    array: `${text}[]`,
    readonly: `readonly ${text}[]`,
    record: `Record<string, ${text}>`,
    nullable: `${text} | null`,
    tuple: `[string, ${text}]`,
    orFalse: `${text} | false`,
  }[wrapper];
}

/** Each path, with the object types that its last key is looked for in. An index has none. */
function pathsOf(type, keys = []) {
  if (type.members) return type.members.flatMap((member) => pathsOf(member, keys));
  if (type.wrapper) {
    const key = { array: 0, readonly: 0, tuple: 1, record: 'id' }[type.wrapper];
    if (key === undefined) return pathsOf(type.inner, keys);
    return [{ keys: [...keys, key] }, ...pathsOf(type.inner, [...keys, key])];
  }
  return Object.entries(type.properties ?? {}).flatMap(([key, property]) => [
    { keys: [...keys, key], holder: type, isLeaf: !!property.type.name },
    ...pathsOf(property.type, [...keys, key]),
  ]);
}

const inSource = (text) => text.replace(/[\\']/g, '\\$&');
const fromSource = (text) => text.replace(/\\(.)/g, '$1');
const spell = (keys) => inSource(fieldName(keys));
// A write must say that a tuple's later position is an index.
const spellForWrite = (keys) => spell(keys).replaceAll(/\.1(?=\.|$)/g, '[1]');
const keysOf = (text) => parsePath(fromSource(text)).map(String);
const startsWith = (keys, start) => start.every((key, at) => String(keys[at]) === String(key));

const WRAPPERS = `
declare function text<const P extends string>(path: sp.ValidPathTo<T, P, string | undefined>): void;
declare function count<const P extends string>(path: sp.WritablePathTo<T, P, number>): void;
declare function write<const P extends string>(path: sp.WritablePath<T, P>): void;
declare function tried<const P extends string>(path: sp.WritablePath<T, P, 'trySetIn'>): void;
declare function built<const P extends string>(path: sp.WritablePath<T, P, 'create'>): void;
declare function each<const P extends string>(path: sp.WritablePattern<T, P>): void;
declare function listed(path: Paths<T>): void; declare function listedTo(path: sp.PathsTo<T, number>): void;
`;
const SELECTIVE = [
  "write('¦')",
  "tried('¦')",
  "built('¦')",
  "sp.unset(o, '¦')",
  "text('¦')",
  "count('¦')",
  "listedTo('¦')",
];
const CALLS = [
  ...SELECTIVE,
  ...["get(o, '¦')", "get(o, ['¦'])", "getAll(o, '¦')", "sp.pick(o, '¦')", "sp.omit(o, '¦')"],
  ...["each('¦')", "listed('¦')", "sp.allowPaths<T>()('¦')", 'sp.withSeparator(\'y\').get(o, "¦")'],
];

const SAMPLES = fc
  .sample(TYPES, { seed: 20_261_225, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) / 25 })
  .map((type) => ({ type, all: pathsOf(type) }));

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  const typist = createTypist(version);

  describe.each(SAMPLES)('type %#', ({ type, all }) => {
    const start = `type T = ${print(type)}; declare const o: T; ${WRAPPERS}`;
    const levels = [...new Set(all.map(({ keys }) => JSON.stringify(keys.slice(0, -1))))].map(
      (keys) => JSON.parse(keys),
    );
    const at = (level) =>
      all.filter(({ keys }) => keys.length === level.length + 1 && startsWith(keys, level));
    const before = (level, spellKeys) => (level.length ? `${spellKeys(level)}.` : '');

    /** Whether the compiler takes each call. */
    async function verdicts(calls) {
      await typist.open(start + calls.join(';\n'));
      const text = HEADER + start + calls.join(';\n');
      const lineOf = (offset) => text.slice((HEADER + start).length, offset).split('\n').length - 1;
      const refused = (await typist.server.problems(FILE)).map((problem) => lineOf(problem.start));
      return calls.map((_, line) => !refused.includes(line));
    }

    test("an object's keys are those of a plain access to each member", async () => {
      for (const level of levels.filter((each) => at(each).every(({ holder }) => holder))) {
        const plain = [];
        for (const holder of new Set(at(level).map((path) => path.holder))) {
          const rows = await typist.rows(`declare const h: ${print(holder)}; h['¦']`);
          plain.push(...rows.map(({ name }) => (KEYS.includes(name) ? name : fromSource(name))));
        }
        const ours = await typist.names(`${start} get(o, '${before(level, spell)}¦')`);
        expect(ours.map((name) => keysOf(name)[0]).sort()).toEqual([...new Set(plain)].sort());
      }
    });

    test('at every position, accepting a row changes only the key that is there', async () => {
      const { keys } = all.reduce((one, other) =>
        other.keys.length > one.keys.length ? other : one,
      );
      const [lead, path] = [`${start} get(o, '`, spell(keys)];
      await typist.open(`${lead}${path}')`);
      const ends = keys.map((_, depth) => spell(keys.slice(0, depth + 1)).length);
      for (let offset = 0; offset <= path.length; offset++) {
        const depth = ends.findIndex((end) => offset <= end);
        const rows = await typist.server.complete(FILE, (HEADER + lead).length + offset);
        const results = rows.map((row) =>
          keysOf(typist.after(`${lead}${path}')`, row).slice(lead.length, -2)),
        );
        const own = results.filter((each) => each.length === keys.length);
        expect(results.filter((each) => !startsWith(each, keys.slice(0, depth)))).toEqual([]);
        // Only the last key may become several.
        if (depth < keys.length - 1) expect(own).toEqual(results);
        for (const result of own) {
          expect(result.slice(depth + 1)).toEqual(keys.slice(depth + 1).map(String));
        }
        if (keys[depth] !== 'id') expect(own).toContainEqual(keys.map(String));
      }
    });

    test('a level hides no key that leads to a path which compiles, and shows no plain value that is refused', async () => {
      for (const call of SELECTIVE) {
        const spellKeys = call.startsWith('listed') ? spell : spellForWrite;
        const callWith = (text) => call.replace('¦', () => text);
        const compiles = await verdicts(all.map(({ keys }) => callWith(spellKeys(keys))));
        const taken = all.filter((_, index) => compiles[index]);
        for (const level of levels) {
          const names = await typist.names(start + callWith(`${before(level, spellKeys)}¦`));
          const isPlain = !print(type).includes('} | ');
          for (const { keys, isLeaf } of at(level).filter(({ keys }) => keys.at(-1) !== 'id')) {
            const isShown = names.some((name) => keysOf(name)[0] === String(keys.at(-1)));
            const leadsOn = taken.some((path) => startsWith(path.keys, keys));
            // Below a record, any text is a member of Paths.
            if (call.startsWith('listed') && keys.includes('id')) continue;
            if (leadsOn || (isLeaf && isPlain)) {
              expect([call, keys, isShown]).toEqual([call, keys, leadsOn]);
            }
          }
        }
      }
    });

    test('every path that the deep search offers compiles', async () => {
      const calls = [];
      for (const call of CALLS) {
        const levelSize = (await typist.rows(start + call)).length;
        const typed = start + call.replace('¦', 'x¦');
        const deep = (await typist.rows(typed)).slice(levelSize);
        calls.push(...deep.map((row) => typist.after(typed, row).slice(start.length)));
        if (call !== "get(o, '¦')") continue;
        const deepKeys = all.filter(
          ({ keys, holder }) => holder && keys.length > 1 && !keys.includes('id'),
        );
        expect(deep.length).toBe(
          Math.min(new Set(deepKeys.map(({ keys }) => spell(keys))).size, 50),
        );
      }
      const compiles = await verdicts(calls);
      expect([print(type), calls.filter((_, index) => !compiles[index])]).toEqual([
        print(type),
        [],
      ]);
    });
  });
});
