import { compile, createProject, type Version } from '../support/compilers.js';
import { PRELUDE, randomClaims, type Claim } from './cases.js';
import { createRandom } from './random.js';

export function generate(seed: number, schemas: number): Claim[] {
  const random = createRandom(seed);
  return Array.from({ length: schemas }, (_, index) =>
    randomClaims(random, `Schema${index}`),
  ).flat();
}

/** Compiles the claims, and describes each that the compiler contradicts. */
export function findDisagreements(version: Version, claims: Claim[]): string[] {
  const source = [...PRELUDE, ...claims.map(({ code }) => code)].join('\n');
  const { errors } = compile(version, createProject(`fuzz-${process.pid}`, { 'main.ts': source }));
  const refusals = new Map(
    errors.map(({ line, text }) => [claims[line - PRELUDE.length - 1], text]),
  );
  if (refusals.has(undefined)) throw new Error(refusals.get(undefined));

  return claims.flatMap((claim) => {
    const refusal = refusals.get(claim);
    const gaveUp = /TS(2589|2590|2321)/.test(refusal ?? '');
    const isJudged = claim.expected !== 'either' && !(claim.given && refusals.has(claim.given));
    if (!gaveUp && (!isJudged || (claim.expected === 'refused') === Boolean(refusal))) return [];
    const name = /Schema\d+/.exec(claim.code)?.[0];
    const schema = claims
      .find(({ code }) => code.startsWith(`type ${name} =`))
      ?.code.split('; type Partial')[0];
    return [
      [
        gaveUp ? 'the compiler gave up' : claim.meaning,
        schema,
        claim.given?.code,
        claim.code,
        refusal,
      ]
        .filter(Boolean)
        .join('\n  '),
    ];
  });
}
