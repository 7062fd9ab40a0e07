import * as surepath from 'surepath';
import { compile, createProject, type Version } from '../support/compilers.js';
import { appShapeClaims, SHAPES_PRELUDE } from './app-shapes.js';
import { brandClaims } from './brand-claims.js';
import { randomCase, type Case } from './cases.js';
import type { Claim, Runtime } from './claim.js';
import { ROUTES_PRELUDE } from './fast-path-claims.js';
import { createRandom } from './random.js';

const PRELUDE = [
  `import { ${Object.keys(surepath).join(', ')}, type AllowedPath, type AllowedPattern, type Change, type Flatten, type Get, type Having, type Matched, type Omitted, type Paths, type Picked, type SetValue, type ValidPath, type WritablePath, type ValidPathTo, type WritablePathTo } from './library.js';`,
  'type RequiredKeys<T> = keyof { [K in keyof T as undefined extends T[K] ? never : K]: 0 };',
  ...ROUTES_PRELUDE,
  ...SHAPES_PRELUDE,
  'declare class Described { toString(): string }',
  "const slash = withSeparator('/', { trim: true });",
  'declare function readText<T, const P extends string>(data: T, path: ValidPathTo<T, P, string | undefined>): void;',
  'declare function writeText<T, const P extends string>(data: T, path: WritablePathTo<T, P, string>): void;',
];

/** Of the generated calls of each write, the share that must compile. For `unsetAll` about a fifth do. */
const LEAST_ACCEPTED = 0.05;

/** `replaced` stands in for some of the library's functions. */
export function generate(seed: number, schemas: number, replaced: object = {}): Case[] {
  const random = createRandom(seed);
  const runtime = { ...surepath, ...replaced } as unknown as Runtime;
  return Array.from({ length: schemas }, (_, index) =>
    randomCase(random, `Schema${index}`, runtime),
  );
}

/** Cases without a model, which compare the fast path with the full walk, or a brand with a string. */
export function generateShapes(seed: number, schemas: number): Case[] {
  const random = createRandom(seed);
  return Array.from({ length: schemas }, (_, index) => {
    const claims = (index % 10 ? appShapeClaims : brandClaims)(random, `Shape${index}`);
    return { declaration: claims[0]?.code ?? '', claims, wrongResults: [] };
  });
}

/** The settings that the two routes must agree under, as the last arguments of `findDisagreements`. */
export const SETTINGS: Record<string, [declarations: string, options: object]> = {
  '`strict`': ['', {}],
  'the strict entry': [
    "import 'surepath/strict';",
    { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  ],
  'no `strict`': ['', { strict: false }],
};

/**
 * Describes each result that differs from the model, and each claim that the compiler contradicts.
 * `replaced` declares stand-ins for some of the library's types.
 */
export function findDisagreements(
  version: Version,
  cases: Case[],
  replaced = '',
  options: object = {},
): string[] {
  const claims = cases.flatMap((each) => each.claims);
  const files = {
    'library.d.ts': `export * from 'surepath'; ${replaced}`,
    'main.ts': [...PRELUDE, ...claims.map(({ code }) => code)].join('\n'),
  };
  const { errors } = compile(version, createProject(`fuzz-${process.pid}`, files, options));
  const refusals = new Map(
    errors.map(({ line, text }) => [claims[line - PRELUDE.length - 1], text]),
  );
  if (refusals.has(undefined)) throw new Error(refusals.get(undefined));

  const contradicted = cases.flatMap(({ declaration, claims: own }) =>
    own.flatMap((claim) => {
      const meaning = judge(claim, refusals);
      const lines = [meaning, declaration, claim.code, refusals.get(claim)];
      return meaning ? lines.filter(Boolean).join('\n  ') : [];
    }),
  );
  const seldomAccepted = [...new Set(claims.flatMap(({ operation }) => operation ?? []))].filter(
    (operation) => {
      const calls = claims.filter((claim) => claim.operation === operation);
      return calls.filter((call) => !refusals.has(call)).length < calls.length * LEAST_ACCEPTED;
    },
  );
  return [
    ...cases.flatMap((each) => each.wrongResults),
    ...contradicted,
    ...seldomAccepted.map((operation) => `too few writes compile\n  ${operation}`),
  ];
}

/** What is wrong with the compiler's answer, if anything. */
function judge(claim: Claim, refusals: Map<Claim | undefined, string>): string | undefined {
  if (/TS(2589|2590|2321)/.test(refusals.get(claim) ?? '')) return 'the compiler gave up';
  if (claim.excused?.test(refusals.get(claim) ?? '')) return undefined;
  if (claim.expected === 'either' || claim.given?.some((line) => refusals.has(line))) {
    return undefined;
  }
  return (claim.expected === 'refused') === refusals.has(claim) ? undefined : claim.meaning;
}
