// Usage: npm run fuzz -- [first seed] [seeds]
import { VERSIONS, type Version } from '../support/compilers.js';
import { findDisagreements, generate, generateShapes, SETTINGS } from './run.js';

const SCHEMAS_A_SEED = 25;
const SHAPES_A_SEED = 100;
const [firstSeed = 1, seeds = 200] = process.argv.slice(2).map(Number);

let [checked, failed] = [0, 0];
for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
  const version = VERSIONS[seed % VERSIONS.length] as Version;
  const cases = generate(seed, SCHEMAS_A_SEED);
  const shapes = generateShapes(seed, SHAPES_A_SEED);
  const settings = Object.values(SETTINGS)[seed % 3] ?? ['', {}];
  const disagreements = [
    ...findDisagreements(version, cases),
    ...findDisagreements(version, shapes, ...settings),
  ];
  for (const disagreement of disagreements) {
    console.log(`Seed ${seed}, TypeScript ${version}: ${disagreement}\n`);
  }
  checked += [...cases, ...shapes].flatMap(({ claims }) => claims).length;
  failed += disagreements.length;
}
console.log(
  `${seeds * (SCHEMAS_A_SEED + SHAPES_A_SEED)} schemas, ${checked} lines, ${failed} disagreements`,
);
process.exitCode = failed ? 1 : 0;
