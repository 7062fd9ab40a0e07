import { accepted, fits, outcomeOf, type Claim, type Runtime, type Subject } from './claim.js';
import { diffClaims } from './diff-claims.js';
import { layerClaims } from './layer-claims.js';
import { flattenClaims, pathsClaims, patternClaims } from './listing-claims.js';
import { misspell, randomKeys } from './paths.js';
import { promiseClaims } from './promise-claims.js';
import type { Random } from './random.js';
import { readClaims } from './read-claims.js';
import { fastPathClaims } from './fast-path-claims.js';
import { hasMethod, partsOf, printDeclarations, printType, randomObject } from './schema.js';
import { limitedClaims, patchClaims, selectionClaims, writeAllClaims } from './several-claims.js';
import { printValue, randomValue } from './values.js';
import { writeClaims } from './write-claims.js';

/** A schema, what the compiler should say of it, and where the runtime left the model. */
export interface Case {
  declaration: string;
  claims: Claim[];
  wrongResults: string[];
}

export function randomCase(random: Random, name: string, runtime: Runtime): Case {
  const root = randomObject(random, 4);
  const declaration = [
    `type ${name} = ${printType(root, name)};`,
    ...printDeclarations(root, name),
  ].join(' ');
  const wrongResults: string[] = [];
  const subject: Subject = {
    random,
    name,
    data: `data${name}`,
    root,
    values: random.several(3, 3, () => randomValue(random, root, root) as object),
    hasGetters: partsOf(root).some(
      (part) => part.kind === 'object' && part.properties.some(({ accessor }) => accessor),
    ),
    hasHiddenGetters: partsOf(root).some(
      (part) =>
        part.kind === 'object' &&
        part.properties.some(
          ({ accessor, readonly }) => accessor && !(readonly && hasMethod(part.className ?? '')),
        ),
    ),
    runtime,
    compare(meaning, call, actual, expected) {
      const [got, wanted] = [printValue(outcomeOf(actual)), printValue(expected)];
      if (got !== wanted) {
        wrongResults.push([meaning, call, `got ${got}`, `wanted ${wanted}`].join('\n  '));
      }
    },
  };
  const loosened = (['Partial', 'Open'] as const).map(
    (mode) =>
      `type ${mode}${name} = ${printType(root, mode + name, mode === 'Open' ? 'open' : 'partial')};`,
  );

  const claims = [
    accepted(
      `${declaration} ${loosened.join(' ')} declare const ${subject.data}: ${name};`,
      'the generator wrote a bad type',
    ),
    ...subject.values.map((value) =>
      accepted(fits(value, name), 'the generator wrote a bad value'),
    ),
    accepted(
      `get(${subject.data}, undefined! as Paths<${name}>);`,
      'get refuses a member of Paths',
    ),
    ...flattenClaims(subject),
    ...layerClaims(subject),
    ...diffClaims(subject),
    ...promiseClaims(subject),
    ...random
      .several(4, 4, () => randomKeys(random, root))
      .flatMap((names) => [
        ...readClaims(subject, names),
        ...readClaims(subject, misspell(random, names)),
        ...writeClaims(subject, names),
        ...fastPathClaims(subject, names),
        ...fastPathClaims(subject, misspell(random, names)),
        ...patternClaims(subject, names),
        ...pathsClaims(subject, names),
        ...limitedClaims(subject, names),
        ...writeAllClaims(subject, names),
        ...patchClaims(subject),
        ...selectionClaims(subject),
      ]),
  ];
  return { declaration, claims, wrongResults };
}
