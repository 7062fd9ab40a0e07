import { accepted, fits, refused, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { spell, spellText, type Spelling } from './paths.js';
import { endsOf } from './schema.js';

const GENERIC_FORMS = ['T', 'T', 'Readonly<T>', 'Partial<T>', "Omit<T, 'other'>"];

export function readClaims(subject: Subject, names: string[]): Claim[] {
  const { random, name, data, root, values, runtime, compare } = subject;
  const spelling = spell(random, names);
  const { path, literal, keys } = spelling;
  for (const value of values) {
    compare(
      'get gives a wrong value',
      literal,
      () => runtime.get(value, path),
      model.get(value, keys),
    );
    compare(
      'has gives a wrong answer',
      literal,
      () => runtime.has(value, path),
      model.has(value, keys),
    );
  }

  const inGeneric = (code: string, form = 'T'): string =>
    `<T extends ${name}>(data: ${form}) => ${code};`;
  // `Partial` turns a class's `toString` into an optional key, which may well be an object's own.
  const forms = GENERIC_FORMS.filter((form) => form !== 'Partial<T>' || names[0] !== 'toString');
  const calls = [
    `get(${data}, ${literal});`,
    `view(${data}).get(${literal});`,
    `slash.get(${data}, ${spellText(random, names, ' / ').literal});`,
    inGeneric(`get(data, ${literal})`, random.pick(forms)),
  ];
  if (!endsOf(root, keys).length) return calls.map((code) => refused(code, 'a typo is accepted'));

  const type = `Get<${name}, ${literal}>`;
  return [
    ...calls.map((code) => accepted(code, 'a valid path is refused')),
    ...values.map((value) =>
      accepted(fits(model.get(value, keys), type), 'a value is outside its stated type'),
    ),
    refused(`undefined! as unknown satisfies ${type};`, 'a result is untyped'),
    accepted(
      inGeneric(`get(data, ${literal}) satisfies ${type}`),
      'a generic read is wider than its constraint',
    ),
    refused(inGeneric(`get(data, ${literal}) satisfies never`), 'a generic read is never'),
    ...fallbackClaims(subject, spelling),
    ...narrowingClaims(subject, spelling),
  ];
}

function fallbackClaims(
  { random, data, values, runtime, compare }: Subject,
  { path, literal, keys }: Spelling,
): Claim[] {
  const withResult = (type: string, code: string): string =>
    `{ const result = get(${data}, ${literal}, null! as ${type}); ${code} }`;
  const claims = values.map((value) => {
    const fallback = random.pick(['other', undefined]);
    const found = model.get(value, keys);
    const expected = found === undefined ? fallback : found;
    compare('a fallback is misused', literal, () => runtime.get(value, path, fallback), expected);
    return accepted(
      withResult("'other' | undefined", fits(expected, 'typeof result')),
      'a fallback is outside the stated type',
    );
  });
  return [
    ...claims,
    refused(withResult("'other'", fits(undefined, 'typeof result')), 'a fallback leaves undefined'),
  ];
}

function narrowingClaims({ name, root, values }: Subject, { literal, keys }: Spelling): Claim[] {
  const within = (code: string): string => `(data: ${name}) => { ${code} };`;
  const asserted = `assertPaths(data, [${literal}]);`;
  const claims = values.flatMap((value) => {
    const check = fits(value, 'typeof data');
    const meaning = 'a narrowed type leaves out its own value';
    if (!model.has(value, keys)) {
      return accepted(within(`if (!has(data, ${literal})) ${check}`), meaning);
    }
    // That `has` overlooks an `undefined` in an optional key is a documented gap.
    if (model.get(value, keys) === undefined) return [];
    return [
      accepted(within(`if (has(data, ${literal})) ${check}`), meaning),
      accepted(within(`${asserted} ${check}`), meaning),
    ];
  });
  // A read may keep its `undefined` below a union, a count from the end, or an inherited name.
  const isLoose = keys.some(
    (key, depth) =>
      Number(key) < 0 ||
      key in Object.prototype ||
      endsOf(root, keys.slice(0, depth))[0]?.kind === 'union',
  );
  if (isLoose) return claims;
  const stillUndefined = `const result = get(data, ${literal}); ${fits(undefined, 'typeof result')}`;
  return [
    ...claims,
    refused(within(`${asserted} ${stillUndefined}`), 'assertPaths does not narrow'),
  ];
}
