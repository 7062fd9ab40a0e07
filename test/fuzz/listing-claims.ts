import { accepted, fits, type Claim, type Subject } from './claim.js';
import { mayLookLikeAnother } from './lookalikes.js';
import * as model from './model.js';
import { childrenAt, type Schema } from './schema.js';
import { printValue, randomValue } from './values.js';

export function randomPattern(
  { random }: Subject,
  names: string[],
  wildcards = ['*', '**'],
): string[] {
  // A wildcard lists an array's elements, not its length.
  return names.map((name) =>
    name === '*' || (name !== 'length' && random.oneIn(2)) ? random.pick(wildcards) : name,
  );
}

export function patternClaims(subject: Subject, names: string[]): Claim[] {
  const { name, data, values, runtime, compare } = subject;
  const pattern = randomPattern(subject, names);
  const literal = JSON.stringify(pattern);
  const sorted = (found: unknown): string[] =>
    (found as unknown[]).map((each) => printValue(each)).sort();
  return [
    accepted(`getAll(${data}, ${literal});`, 'a valid pattern is refused'),
    accepted(
      `<T extends ${name}>(data: T) => getAll(data, ${literal});`,
      'a valid pattern is refused',
    ),
    ...values.map((value) => {
      const found = model.matches(value, pattern).map((keys) => model.get(value, keys));
      compare(
        'getAll gives wrong matches',
        literal,
        () => sorted(runtime.getAll(value, pattern)),
        sorted(found),
      );
      return accepted(
        fits(found, `Matched<${name}, ${literal}>[]`),
        'a match is outside its stated type',
      );
    }),
  ];
}

/** The ways in which `Paths` must list these keys. It lists no length, no count from the end and no recursion. */
function listedSpellings(node: Schema, [name, ...rest]: string[], root: Schema): string[][] {
  if (name === undefined) return [[]];
  if (node.kind === 'union') {
    return node.members.flatMap((member) => listedSpellings(member, [name, ...rest], root));
  }
  const isList = node.kind === 'array' || node.kind === 'tuple';
  if (node.kind === 'root' || (isList && !/^\d$/.test(name))) return [];
  return childrenAt(node, name, root)
    .flatMap((child) => listedSpellings(child, rest, root))
    .map((below) => [isList ? name : model.spellKey(name), ...below]);
}

export function pathsClaims({ name, root }: Subject, names: string[]): Claim[] {
  const paths = new Set(listedSpellings(root, names, root).map((spelt) => spelt.join('.')));
  return [...paths].map((path) => accepted(fits(path, `Paths<${name}>`), 'Paths lacks a path'));
}

export function flattenClaims({
  random,
  name,
  root,
  hasGetters,
  runtime,
  compare,
}: Subject): Claim[] {
  // Record keys that no object has: one that did could make its path look like another.
  const object = randomValue(random, root, root, 2, ['first', 'second']);
  const flat = model.flatten(object);
  compare(
    'flatten gives a wrong record',
    printValue(object),
    () => runtime.flatten(object),
    Object.fromEntries(flat.map(({ path, value }) => [path, value])),
  );
  // That `Flatten` lists getters is a documented gap.
  if (hasGetters) return [];

  const present = flat.map(({ path }) => JSON.stringify(path)).join(' | ') || 'never';
  return [
    accepted(
      `null! as RequiredKeys<Flatten<${name}>> satisfies ${present};`,
      'flatten lacks a required key',
    ),
    ...flat
      .filter(({ keys, value }) => value !== undefined && !mayLookLikeAnother(root, keys))
      .map(({ path, value }) =>
        accepted(
          fits(value, `Flatten<${name}>[${JSON.stringify(path)}]`),
          'flatten is outside its stated type',
        ),
      ),
  ];
}
