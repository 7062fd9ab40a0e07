// Types as apps nest them, with paths in every spelling that the fast path reads. They hold what
// the model of schema.ts lacks, such as placeholders and `any`, so only the two routes are compared.
import { accepted, type Claim } from './claim.js';
import { routesAgree } from './fast-path-claims.js';
import type { Random } from './random.js';

export const SHAPES_PRELUDE = [
  "type Id = string & { brand: 'id' }; enum Role { Admin = 'a', Guest = 'b' } enum Level { Low, High }",
];

/** As a type. A name stands for that literal, and `$` marks a type that is no literal. */
type Key = string;

const NAMES = ['a', 'a', 'a', 'b'];
const INDICES = ['0', '0', '1', '-1', '$number', '$number'];
const ANY_KEYS = [...NAMES, '0', '1', '$string', '$string', '$number', '$Id'];
const ODD_KEYS = ['length', 'toString', '__proto__', 'c', '', '007', '1.5', '$any', '$string'];

/** The keys that lead into a shape, and its type around two others. */
const SHAPES: [keys: Key[], type: (one: string, other: string) => string][] = [
  [NAMES, (one, other) => `{ a: ${one}; b: ${other} }`],
  [NAMES, (one, other) => `{ a: ${one}; b?: ${other} }`],
  [NAMES, (one, other) => `{ a?: ${one}; readonly b: ${other} }`],
  [NAMES, (one, other) => `{ a: ${one} | null; b: ${other} | undefined }`],
  [NAMES, (one, other) => `({ a: ${one} } & { readonly b?: ${other} })`],
  [NAMES, (one, other) => `({ kind: 1; a: ${one} } | { kind: 2; b: ${other} })`],
  [NAMES, (one, other) => `({ kind: 1; a: ${one} } | { kind: 2; a: ${other} } | null)`],
  [NAMES, (one, other) => `({ kind: 1; a?: ${one} } | { kind: 2; a: ${other}; b: 1 })`],
  [NAMES, (one, other) => `({ a: ${one}; b?: never } | { readonly a: ${one}; b: ${other} })`],
  [NAMES, (one) => `({ a: ${one} } | string)`],
  [NAMES, (one, other) => `Having<{ a?: ${one}; b: ${other} }, 'a'>`],
  [[...NAMES, '__proto__'], (one) => `{ a: ${one}; __proto__: ${one}; 'b[0]': 1 }`],
  [INDICES, (one) => `${one}[]`],
  [INDICES, (one) => `${one}[]`],
  [INDICES, (one) => `(readonly ${one}[])`],
  [INDICES, (one) => `(${one}[] | undefined)`],
  [INDICES, (one) => `(${one} | null)[]`],
  [INDICES, (one, other) => `(${one}[] | ${other}[])`],
  [INDICES, (one, other) => `[${one}, ${other}?]`],
  [INDICES, (one, other) => `([${one}] | [${one}, ${other}])`],
  [INDICES, (one, other) => `({ 0: ${one} } | ${other}[] | undefined)`],
  [INDICES, (one, other) => `{ 0: ${one}; '1'?: ${other} }`],
  [INDICES, (one) => `Record<number, ${one}>`],
  [[...INDICES, '$Level.Low'], (one) => `Record<Level, ${one}>`],
  [[...NAMES, '$Role.Admin', '$Role'], (one) => `Partial<Record<Role, ${one}>>`],
  [['$Id', '$Id', 'a'], (one) => `Record<Id, ${one}>`],
  [ANY_KEYS, (one) => `Record<string, ${one}>`],
  [ANY_KEYS, (one) => `Record<string, ${one}>`],
  [ANY_KEYS, (one) => `(Readonly<Record<string, ${one}>> | null)`],
  [ANY_KEYS, (one, other) => `(Record<string, ${one}> | Record<string, ${other}>)`],
  [ANY_KEYS, (one) => `{ [key: string]: ${one} | undefined; a: ${one} }`],
];

const LEAVES = [
  'string',
  'string',
  'string',
  'number',
  'boolean',
  'Date',
  'unknown',
  'any',
  'never',
];

function randomShape(random: Random, depth: number): { type: string; keys: Key[] } {
  if (!depth) return { type: random.pick(LEAVES), keys: [] };
  const [keys, around] = random.pick(SHAPES);
  const [one, other] = [randomShape(random, depth - 1), randomShape(random, random.below(depth))];
  return {
    type: around(one.type, random.oneIn(3) ? one.type : other.type),
    keys: [random.pick(random.oneIn(12) ? ODD_KEYS : keys), ...one.keys],
  };
}

const isIndex = (key: Key): boolean => INDICES.includes(key);

function asText(random: Random, keys: Key[], separator: string): string {
  const segments = keys.map((key, position) => {
    // The full walk itself reads `${any}` differently when it trims.
    const text =
      key === '$any' ? 'a'
      : key.startsWith('$') ? `\${${key.slice(1)}}`
      : key;
    if (random.oneIn(isIndex(key) ? 2 : 20)) return `[${text}]`;
    return position ? separator + text : text;
  });
  return `\`${segments.join('')}\``;
}

function asList(random: Random, keys: Key[]): string {
  const types = keys.map((key) =>
    key.startsWith('$') ? key.slice(1)
    : isIndex(key) && !random.oneIn(3) ? key
    : `'${key}'${random.oneIn(10) ? " | 'b'" : ''}`,
  );
  return `readonly [${types.join(', ')}]`;
}

/** Paths that look known from their segments, and are not. */
const WIDE_PATHS = [
  'string',
  'string[]',
  'readonly []',
  'never',
  "'a.a' & { brand: 1 }",
  '`a.${string}` & `a.${string}.b`',
];

export function appShapeClaims(random: Random, name: string): Claim[] {
  const { type, keys } = randomShape(random, 1 + random.below(4));
  const some = (): Key[] => (random.oneIn(4) ? keys.slice(0, 1 + random.below(keys.length)) : keys);
  return [
    accepted(`type ${name} = ${type};`, 'the generator wrote a bad type'),
    ...routesAgree(name, asText(random, some(), '.')),
    ...routesAgree(name, asList(random, some())),
    ...random.pick([
      () => routesAgree(name, asText(random, some(), '|'), '|'),
      () => routesAgree(name, [keys, some()].map((each) => asText(random, each, '.')).join(' | ')),
      () => routesAgree(name, random.pick(WIDE_PATHS)),
    ])(),
  ];
}
