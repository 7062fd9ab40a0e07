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

/** A write, with its option `create` if it is given one. */
interface Write {
  operation: Operation;
  create?: boolean | undefined;
}

const takesOptions = (operation: Operation): boolean => /^(set|update)/.test(operation);

function printCall(
  { operation, create }: Write,
  data: string,
  literal: string,
  value: string,
): string {
  const argument =
    operation.startsWith('unset') ? ''
    : operation.startsWith('update') ? `, () => (${value})`
    : `, ${value}`;
  const options = create === undefined ? '' : `, { create: ${create} }`;
  return `${operation}(${data}, ${literal}${argument}${options})`;
}

/** Whether a parent that the write may create would lack a required key. */
function leavesIncomplete(parents: Schema[], keys: model.Key[]): boolean {
  let mayBeNew = false;
  return parents.some((parent, depth) => {
    const key = String(keys[depth]);
    const required =
      parent.kind === 'object' ?
        parent.properties.flatMap((each) => (each.optional ? [] : each.key))
      : parent.kind === 'tuple' ? Object.keys(parent.items)
      : [];
    if (mayBeNew && required.some((name) => name !== key)) return true;
    mayBeNew ||= parent.kind === 'record' || (parent.kind === 'object' && !required.includes(key));
    return false;
  });
}

/** What the manual says of a write that passes no union and spells each container's kind. */
export function verdictOn(
  root: Schema,
  keys: model.Key[],
  { operation, create }: Write,
): Claim['expected'] {
  const parents = keys.map((_, depth) => {
    const [parent] = endsOf(root, keys.slice(0, depth));
    return (parent?.kind === 'root' ? root : parent) as Schema;
  });
  const isPlain = parents.every(({ kind }, depth) => {
    const key = keys[depth];
    if (kind === 'array' || kind === 'tuple') return typeof key === 'number';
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
  const isNegative = keys.some((key) => typeof key === 'number' && key < 0);
  const makesUp =
    takesOptions(operation) && create === undefined && leavesIncomplete(parents, keys);
  return isBarred || isNegative || makesUp ? 'refused' : 'accepted';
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
    const create =
      takesOptions(operation) ? random.pick([undefined, undefined, false, true]) : undefined;
    const write = { operation, create };
    const expected = verdictOn(root, keys, write);
    const call: Claim = {
      code: `${printCall(write, data, literal, printValue(value))};`,
      expected,
      meaning:
        expected === 'accepted' ? 'a sound write is refused' : 'an unsound write is accepted',
      operation,
      given: [assignable],
    };
    const generic = `<T extends ${name}>(data: T) => ${printCall(write, 'data', literal, printValue(value))};`;
    const results = resultsOf(subject, write, spelling, value);
    return [
      call,
      ...(random.oneIn(3) ?
        [accepted(generic, 'a write is refused through a constraint', call)]
      : []),
      ...(operation.startsWith('unset') ?
        []
      : [
          refused(
            `${printCall(write, data, literal, 'null! as unknown')};`,
            'a wrong value is accepted',
          ),
        ]),
      ...(create ? [] : results).map((after) =>
        accepted(fits(after, `Open${name}`), 'a write breaks the type', call),
      ),
      ...(operation.endsWith('In') ? copyClaims(subject, write, spelling, value, call) : []),
    ];
  });
  return [assignable, ...claims];
}

/** What the write makes of each value, which the runtime must make too. */
function resultsOf(
  { values, runtime, compare }: Subject,
  { operation, create }: Write,
  { path, literal, keys }: Spelling,
  value: unknown,
): unknown[] {
  const results = values.map((before) => {
    const after = MODELS[operation](before, keys, value, create);
    const copies = operation.endsWith('In');
    const run = (): unknown => {
      const target = clone(before);
      const argument = operation.startsWith('update') ? (): unknown => value : value;
      const result = outcomeOf(() => runtime[operation](target, path, argument, { create }));
      return [copies || result === model.REFUSED ? result : target, target];
    };
    compare(`${operation} gives a wrong result`, `${literal} in ${printValue(before)}`, run, [
      after,
      copies || after === model.REFUSED ? before : after,
    ]);
    return after;
  });
  return results.filter((after) => after !== model.REFUSED);
}

/** A copy of an object that `has` narrowed, at or below where it is written, is of its stated type. */
function copyClaims(
  { random, name, values }: Subject,
  write: Write,
  { literal, keys }: Spelling,
  value: unknown,
  call: Claim,
): Claim[] {
  const before = random.pick(values);
  const after = MODELS[write.operation](before, keys, value, write.create);
  const nearby = model.matches(before, [...keys.slice(0, -1), '**']);
  if (after === model.REFUSED || hasHoles(after) || !nearby.length) return [];
  const narrowed = `has(data, ${JSON.stringify(random.pick(nearby))})`;
  const copy = printCall(write, 'data', literal, printValue(value));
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
