import { accepted, fits, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { childrenAt, KEYS, type Schema } from './schema.js';
import { isInstance, isNode, printValue, randomValue } from './values.js';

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

// That a record's key with a dot in it can look like two keys is a documented gap.
const RECORD_KEYS = KEYS.filter((key) => !key.includes('.'));

export function flattenClaims(subject: Subject): Claim[] {
  const { random } = subject;
  const depth = random.oneIn(2) ? 1 + random.below(3) : undefined;
  return [
    ...claimsWith(subject, {}),
    ...claimsWith(subject, { keepsArrays: !depth || random.oneIn(2), ...(depth && { depth }) }),
  ];
}

function claimsWith(
  { random, name, root, hasHiddenGetters, runtime, compare }: Subject,
  { depth, keepsArrays }: { depth?: number; keepsArrays?: boolean },
): Claim[] {
  const object = randomValue(random, root, root, 2, RECORD_KEYS);
  const flat = model.flatten(
    object,
    (node, segments) => segments === depth || (!!keepsArrays && Array.isArray(node)),
  );
  compare(
    'flatten gives a wrong record',
    printValue(object),
    () => runtime.flatten(object, { depth, leaf: keepsArrays ? Array.isArray : undefined }),
    Object.fromEntries(flat.map(({ path, value }) => [path, value])),
  );

  const options = `{ ${depth ? `depth: ${depth};` : ''} ${keepsArrays ? 'leaf: readonly unknown[]' : ''} }`;
  const type = `Flatten<${name}, ${options}>`;
  const present = flat.map(({ path }) => JSON.stringify(path)).join(' | ') || 'never';
  const valueClaims = flat
    // An instance with nothing but hidden getters is a leaf that the types take for a container.
    .filter(
      ({ value }) =>
        value !== undefined && !(hasHiddenGetters && isNode(value) && isInstance(value)),
    )
    .map(({ path, value }) =>
      accepted(
        fits(value, `${type}[${JSON.stringify(path)}]`),
        'flatten is outside its stated type',
      ),
    );
  if (hasHiddenGetters) return valueClaims;
  return [
    accepted(
      `null! as RequiredKeys<${type}> satisfies ${present};`,
      'flatten lacks a required key',
    ),
    ...valueClaims,
  ];
}
