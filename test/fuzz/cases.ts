import * as surepath from 'surepath';
import { mayLookLikeAnother } from './lookalikes.js';
import type { Random } from './random.js';
import { childrenAt, KEYS, printType, randomObject, randomValue, type Schema } from './schema.js';

/** One line of a program. With `given`, it is judged only if the compiler accepts that other line. */
export interface Claim {
  code: string;
  expected: 'accepted' | 'refused' | 'either';
  meaning: string;
  given?: Claim;
}

export const PRELUDE = [
  "import { get, getAll, set, trySet, unset, withSeparator, type Flatten, type Get, type Matched, type Paths } from 'surepath';",
  'type RequiredKeys<T> = keyof { [K in keyof T as undefined extends T[K] ? never : K]: 0 };',
  "const slash = withSeparator('/', { trim: true });",
];

/** As an expression or, since literals are spelt alike, as the exact type of the value. */
function printValue(value: unknown, date = 'new Date(0)'): string {
  if (value instanceof Date) return date;
  if (Array.isArray(value)) return `[${value.map((item) => printValue(item, date)).join(', ')}]`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value)
    .map(([key, child]) => `${JSON.stringify(key)}: ${printValue(child, date)}`)
    .join(', ')} }`;
}

function fits(value: unknown, type: string, meaning: string, given?: Claim): Claim {
  const code = `null! as ${printValue(value, 'Date')} satisfies ${type};`;
  return { code, expected: 'accepted', meaning, ...(given && { given }) };
}

function hasHoles(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  return (
    (Array.isArray(value) && Object.keys(value).length < value.length) ||
    Object.values(value).some(hasHoles)
  );
}

function randomKeys(random: Random, root: Schema): string[] {
  const keys: string[] = [];
  for (let nodes = [root]; !keys.length || !random.oneIn(5);) {
    const below = (key: string): Schema[] => nodes.flatMap((node) => childrenAt(node, key, root));
    const options = [...KEYS, '2', '-2'].filter((key) => below(key).length);
    if (!options.length) break;
    const key = random.pick(options);
    keys.push(key);
    nodes = below(key);
  }
  return keys;
}

function misspell(random: Random, keys: string[]): string[] {
  const position = random.below(keys.length + 1);
  const key = keys[position] ?? 'length';
  const slip = random.pick([
    `${key}s`,
    key.slice(1),
    key.toUpperCase(),
    `0${key}`,
    'toString',
    '5',
    random.pick(KEYS),
  ]);
  return [...keys.slice(0, position), slip, ...keys.slice(position + 1)];
}

function spell(random: Random, keys: string[], separator = '.'): string {
  const spellKey = (key: string, position: number): string => {
    const escaped = key.replace(/[\\[\]./"' *]/g, '\\$&');
    const bare = position ? separator + escaped : escaped;
    return random.pick(
      key ? [bare, bare, bare, `[${escaped}]`, `["${escaped}"]`, `['${escaped}']`] : ['[""]'],
    );
  };
  return keys.map(spellKey).join('');
}

function randomPath(random: Random, keys: string[]): string | PropertyKey[] {
  return random.oneIn(4) ?
      keys.map((key) => (/^-?[0-2]$/.test(key) && random.oneIn(2) ? Number(key) : key))
    : spell(random, keys);
}

interface Subject {
  name: string;
  root: Schema;
  values: object[];
}

function readClaims(
  random: Random,
  { name, values }: Subject,
  keys: string[],
  ends: Schema[],
): Claim[] {
  const path = randomPath(random, keys);
  const literal = JSON.stringify(path);
  const calls = [
    `get(data${name}, ${literal});`,
    `slash.get(data${name}, ${JSON.stringify(spell(random, keys, ' / '))});`,
  ];
  if (!ends.length) {
    if (values.some((value) => surepath.has(value, path))) {
      throw new Error(`The runtime found the typo ${literal}`);
    }
    return calls.map((code) => ({ code, expected: 'refused', meaning: 'a typo is accepted' }));
  }
  const type = `Get<${name}, ${literal}>`;
  return [
    ...calls.map((code): Claim => ({
      code,
      expected: 'accepted',
      meaning: 'a valid path is refused',
    })),
    ...values.map((value) =>
      fits(surepath.get(value, path), type, 'a value is outside its stated type'),
    ),
    {
      code: `undefined! as unknown satisfies ${type};`,
      expected: 'refused',
      meaning: 'a result is untyped',
    },
  ];
}

function writeClaims(
  random: Random,
  { name, root, values }: Subject,
  keys: string[],
  ends: Schema[],
): Claim[] {
  const path = randomPath(random, keys);
  const value = randomValue(random, random.pick(ends), root, 0);
  return (['set', 'trySet', 'unset'] as const).flatMap((operation) => {
    const written = operation === 'unset' ? '' : `, ${printValue(value)}`;
    const call: Claim = {
      code: `${operation}(data${name}, ${JSON.stringify(path)}${written});`,
      expected: 'either',
      meaning: '',
    };
    const results = values.flatMap((before) => {
      const after: unknown = structuredClone(before);
      try {
        (surepath[operation] as (...parameters: unknown[]) => unknown)(after, path, value);
      } catch (error) {
        if (!(error instanceof surepath.PathError)) throw error;
      }
      return hasHoles(after) ?
          []
        : [
            fits(
              after,
              operation === 'set' ? `Partial${name}` : `Open${name}`,
              'a write breaks the type',
              call,
            ),
          ];
    });
    return [call, ...results];
  });
}

function patternClaims(random: Random, { name, values }: Subject, keys: string[]): Claim[] {
  // A wildcard lists an array's elements, not its length.
  const segments = keys.map((key) =>
    key === '*' || (key !== 'length' && random.oneIn(2)) ? random.pick(['*', '**']) : key,
  );
  const literal = JSON.stringify(segments);
  return [
    {
      code: `getAll(data${name}, ${literal});`,
      expected: 'accepted',
      meaning: 'a valid pattern is refused',
    },
    ...values.map((value) =>
      fits(
        surepath.getAll(value, segments),
        `Matched<${name}, ${literal}>[]`,
        'a match is outside its stated type',
      ),
    ),
  ];
}

function flattenClaims(random: Random, { name, root }: Subject): Claim[] {
  // Record keys that no object has: one that did could make its path look like another.
  const flat = Object.entries(
    surepath.flatten(randomValue(random, root, root, 2, ['first', 'second']) as object),
  );
  const present = flat.map(([path]) => JSON.stringify(path)).join(' | ') || 'never';
  return [
    {
      code: `null! as RequiredKeys<Flatten<${name}>> satisfies ${present};`,
      expected: 'accepted',
      meaning: 'flatten lacks a required key',
    },
    ...flat
      .filter(
        ([path, value]) =>
          value !== undefined && !mayLookLikeAnother(root, surepath.parsePath(path).map(String)),
      )
      .map(([path, value]) =>
        fits(
          value,
          `Flatten<${name}>[${JSON.stringify(path)}]`,
          'flatten is outside its stated type',
        ),
      ),
  ];
}

export function randomClaims(random: Random, name: string): Claim[] {
  const root = randomObject(random, 4);
  const subject = {
    name,
    root,
    values: random.several(3, 3, () => randomValue(random, root, root) as object),
  };
  const endsOf = (keys: string[]): Schema[] =>
    keys.reduce((nodes, key) => nodes.flatMap((node) => childrenAt(node, key, root)), [root]);
  const declarations = `type ${name} = ${printType(root, name)}; type Partial${name} = ${printType(root, `Partial${name}`, 'partial')}; type Open${name} = ${printType(root, `Open${name}`, 'open')}; declare const data${name}: ${name};`;

  return [
    { code: declarations, expected: 'accepted', meaning: 'the generator wrote a bad type' },
    ...subject.values.map((value) => fits(value, name, 'the generator wrote a bad value')),
    {
      code: `get(data${name}, undefined! as Paths<${name}>);`,
      expected: 'accepted',
      meaning: 'get refuses a member of Paths',
    },
    ...flattenClaims(random, subject),
    ...random
      .several(4, 4, () => randomKeys(random, root))
      .flatMap((keys) => {
        const typo = misspell(random, keys);
        return [
          ...readClaims(random, subject, keys, endsOf(keys)),
          ...readClaims(random, subject, typo, endsOf(typo)),
          ...writeClaims(random, subject, keys, endsOf(keys)),
          ...patternClaims(random, subject, keys),
        ];
      }),
  ];
}
