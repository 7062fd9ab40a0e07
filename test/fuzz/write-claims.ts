import { accepted, either, fits, outcomeOf, refused, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { spell, type Spelling } from './paths.js';
import { endsOf, printType, type Schema } from './schema.js';
import { clone, hasHoles, printValue, randomValue } from './values.js';

const MODELS = {
  set: model.set,
  update: model.set,
  trySet: model.trySet,
  unset: model.unset,
  setIn: model.setIn,
  updateIn: model.setIn,
  unsetIn: model.unsetIn,
};

type Operation = keyof typeof MODELS;

const OPERATIONS = Object.keys(MODELS) as Operation[];

function printCall(operation: Operation, data: string, literal: string, value: string): string {
  const argument =
    operation.startsWith('unset') ? ''
    : operation.startsWith('update') ? `, () => (${value})`
    : `, ${value}`;
  return `${operation}(${data}, ${literal}${argument})`;
}

/** What the manual says of a write that passes no union and spells each container's kind. */
export function verdictOn(
  root: Schema,
  keys: model.Key[],
  operation: Operation,
): Claim['expected'] {
  const parents = keys.map((_, depth) => {
    const [parent] = endsOf(root, keys.slice(0, depth));
    return (parent?.kind === 'root' ? root : parent) as Schema;
  });
  const isPlain = parents.every(({ kind }, depth) => {
    const key = keys[depth];
    if (kind === 'array' || kind === 'tuple') return typeof key === 'number' && key >= 0;
    return kind !== 'union' && typeof key === 'string';
  });
  const parent = parents.at(-1) as Schema;
  const removes = operation.startsWith('unset');
  if (!isPlain || (removes && parent.kind === 'tuple')) return 'either';
  const property =
    parent.kind === 'object' ? parent.properties.find(({ key }) => key === keys.at(-1)) : undefined;
  const isBarred =
    property &&
    ((property.readonly && !operation.endsWith('In')) || (removes && !property.optional));
  return isBarred ? 'refused' : 'accepted';
}

export function writeClaims(subject: Subject, names: string[]): Claim[] {
  const { random, name, data, root } = subject;
  const spelling = spell(random, names);
  const { literal, keys } = spelling;
  const end = random.pick(endsOf(root, keys));
  const value = randomValue(random, end, root, 0);
  // The compiler refuses some literals wherever they stand: it may widen them, or add optional keys.
  const [text, endType] = [printValue(value), printType(end, name)];
  const assignable = either(
    `(${text}) satisfies ${endType}; (() => (${text})) satisfies () => ${endType};`,
  );

  const claims = OPERATIONS.flatMap((operation) => {
    const expected = verdictOn(root, keys, operation);
    const call: Claim = {
      code: `${printCall(operation, data, literal, printValue(value))};`,
      expected,
      meaning:
        expected === 'accepted' ? 'a sound write is refused' : 'an unsound write is accepted',
      operation,
      given: [assignable],
    };
    const generic = `<T extends ${name}>(data: T) => ${printCall(operation, 'data', literal, printValue(value))};`;
    // A parent that is created holds only the new key.
    const type = `${/^(set|update)/.test(operation) ? 'Partial' : 'Open'}${name}`;
    return [
      call,
      ...(random.oneIn(3) ?
        [accepted(generic, 'a write is refused through a constraint', call)]
      : []),
      ...(operation.startsWith('unset') ?
        []
      : [
          refused(
            `${printCall(operation, data, literal, 'null! as unknown')};`,
            'a wrong value is accepted',
          ),
        ]),
      ...resultsOf(subject, operation, spelling, value).map((after) =>
        accepted(fits(after, type), 'a write breaks the type', call),
      ),
      ...(operation.endsWith('In') ? copyClaims(subject, operation, spelling, value, call) : []),
    ];
  });
  return [assignable, ...claims];
}

/** That a missing row's lists are created from the spelling of their keys is a documented gap. */
function guessesKindInRow(root: Schema, before: unknown, keys: model.Key[]): boolean {
  const depth = keys.findIndex((_, last) => model.get(before, keys.slice(0, last + 1)) == null);
  const hasRows = (node: Schema): boolean =>
    node.kind === 'union' ? node.members.some(hasRows) : ['array', 'record'].includes(node.kind);
  return (
    depth >= 0 &&
    endsOf(root, keys.slice(0, depth)).some(hasRows) &&
    keys.slice(depth + 1).some((key) => /^-?\d/.test(String(key)))
  );
}

/** What the write makes of each value, which the runtime must make too. */
function resultsOf(
  { root, values, runtime, compare }: Subject,
  operation: Operation,
  { path, literal, keys }: Spelling,
  value: unknown,
): unknown[] {
  const results = values.map((before) => {
    const after = MODELS[operation](before, keys, value);
    const copies = operation.endsWith('In');
    const run = (): unknown => {
      const target = clone(before);
      const argument = operation.startsWith('update') ? (): unknown => value : value;
      const result = outcomeOf(() => runtime[operation](target, path, argument));
      return [copies || result === model.REFUSED ? result : target, target];
    };
    compare(`${operation} gives a wrong result`, `${literal} in ${printValue(before)}`, run, [
      after,
      copies || after === model.REFUSED ? before : after,
    ]);
    return guessesKindInRow(root, before, keys) ? model.REFUSED : after;
  });
  return results.filter((after) => after !== model.REFUSED && !hasHoles(after));
}

/** A copy of an object that `has` narrowed, at or below where it is written, is of its stated type. */
function copyClaims(
  { random, name, values }: Subject,
  operation: Operation,
  { literal, keys }: Spelling,
  value: unknown,
  call: Claim,
): Claim[] {
  const before = random.pick(values);
  const after = MODELS[operation](before, keys, value);
  const nearby = model.matches(before, [...keys.slice(0, -1), '**']);
  if (after === model.REFUSED || hasHoles(after) || !nearby.length) return [];
  const narrowed = `has(data, ${JSON.stringify(random.pick(nearby))})`;
  const copy = printCall(operation, 'data', literal, printValue(value));
  const within = (code: string): string => `(data: ${name}) => { if (${narrowed}) { ${code} } };`;
  const given = [either(fits(after, name)), either(within(`${copy};`))];
  return [
    ...given,
    accepted(
      within(`const copy = ${copy}; ${fits(after, 'typeof copy')}`),
      'a copy keeps a narrowing that it undid',
      call,
      ...given,
    ),
  ];
}
