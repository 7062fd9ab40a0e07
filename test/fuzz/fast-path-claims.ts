// The fast path must give the answer of the full walk. A syntax with `trim` always takes the full walk.
import { accepted, type Claim, type Subject } from './claim.js';
import { spell } from './paths.js';

const OPERATIONS = [
  'set',
  'trySet',
  'create',
  'setIn',
  'trySetIn',
  'createIn',
  'tryUpdateIn',
  'unset',
  'unsetIn',
  'at',
];

/** What the claims below need. `Identical` also tells `any` from `unknown`, and sees `readonly`. */
export const ROUTES_PRELUDE = [
  'type Identical<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;',
  'type Takes<Parameter, Path> = [Path] extends [Parameter] ? true : false;',
  "type Syntaxes = { '.': { separator: '.' }; '|': { separator: '|' }; 'full.': { separator: '.'; trim: true }; 'full|': { separator: '|'; trim: true } };",
];

/** `path` is a type, as source code. */
export function routesAgree(schema: string, path: string, separator: '.' | '|' = '.'): Claim[] {
  const answers = (syntax: string): string[] => [
    `Get<${schema}, ${path}, ${syntax}>`,
    `SetValue<${schema}, ${path}, ${syntax}>`,
    `Takes<ValidPath<${schema}, ${path}, ${syntax}>, ${path}>`,
    `Takes<ValidPathTo<${schema}, ${path}, string | undefined, ${syntax}>, ${path}>`,
    ...OPERATIONS.map(
      (operation) => `Takes<WritablePath<${schema}, ${path}, '${operation}', ${syntax}>, ${path}>`,
    ),
  ];
  const full = answers(`Syntaxes['full${separator}']`);
  return answers(`Syntaxes['${separator}']`).map((answer, index) =>
    accepted(
      `true satisfies Identical<${answer}, ${full[index]}>;`,
      'the fast path and the full walk disagree',
    ),
  );
}

export function fastPathClaims({ random, name }: Subject, names: string[]): Claim[] {
  if (names.some((key) => key.includes(' '))) return [];
  // Not escaped, so that a key with a dot or a bracket in it tempts the fast path.
  const path = random.oneIn(2) ? JSON.stringify(names.join('.')) : spell(random, names).literal;
  return routesAgree(name, path);
}
