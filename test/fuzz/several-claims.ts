import { accepted, either, fits, outcomeOf, refused, type Claim, type Subject } from './claim.js';
import { randomPattern } from './listing-claims.js';
import * as model from './model.js';
import { randomKeys, spellText } from './paths.js';
import { childrenAt, endsOf, KEYS, membersOf, partsOf, printType, type Schema } from './schema.js';
import { clone, printValue, randomValue } from './values.js';
import { verdictOn } from './write-claims.js';

/** A path is one to a string only if every value there is one, and it is if the schema says so. */
export function limitedClaims({ random, data, root, values }: Subject, names: string[]): Claim[] {
  const { literal, keys } = spellText(random, names);
  const ends = endsOf(root, keys);
  const isText = ends.every((end) => end.kind === 'leaf' && end.type === 'string');
  const holdsOther = values.some(
    (value) => !['string', 'undefined'].includes(typeof model.get(value, keys)),
  );
  const [read, write] = [`readText(${data}, ${literal});`, `writeText(${data}, ${literal});`];
  if (holdsOther) {
    return [read, write].map((code) => refused(code, 'a path to another type is accepted'));
  }
  if (!isText) return [];
  const expected = verdictOn(root, keys, { operation: 'set' });
  return [
    accepted(read, 'a path to a string is refused'),
    { code: write, expected, meaning: 'WritablePathTo differs from set' },
  ];
}

export function patchClaims({ random, data, root, values, runtime, compare }: Subject): Claim[] {
  // Two paths that part at the root, so that neither leads into the other.
  const lists = random.several(2, 2, () => randomKeys(random, root));
  const entries = lists.slice(0, lists[0]?.[0] === lists[1]?.[0] ? 1 : 2).map((names) => {
    const spelling = spellText(random, names);
    return { ...spelling, value: randomValue(random, random.pick(endsOf(root, names)), root, 0) };
  });
  const changes = Object.fromEntries(entries.map(({ path, value }) => [path, value]));
  const inOrder = Object.keys(changes).flatMap((key) => entries.filter(({ path }) => path === key));

  return (['patch', 'patchIn'] as const).flatMap((operation) => {
    const single = operation === 'patch' ? 'set' : 'setIn';
    for (const before of values) {
      const after = inOrder.reduce<unknown>(
        (sum, { keys, value }) => (sum === model.REFUSED ? sum : model[single](sum, keys, value)),
        before,
      );
      const run = (): unknown => {
        const target = clone(before);
        return [outcomeOf(() => runtime[operation](target, changes)), target];
      };
      compare(`${operation} gives a wrong result`, printValue(changes), run, [
        after,
        operation === 'patch' && after !== model.REFUSED ? after : before,
      ]);
    }
    const sets = entries.map(({ literal, value }) =>
      either(`${single}(${data}, ${literal}, ${printValue(value)});`),
    );
    const call = either(`${operation}(${data}, ${printValue(changes)});`);
    return [
      ...sets,
      call,
      accepted(call.code, 'a patch of sound writes is refused', ...sets),
      ...sets.map(({ code }) => accepted(code, 'a patch takes what set refuses', call)),
    ];
  });
}

/** A result may have more keys than its type. */
const MORE_KEYS = /no properties in common|[Tt]ype 'Function' (is|but)/;

/** `pick` keeps a leaf's key that holds `undefined`, and its type does not. In a union the compiler gives no reason. */
const MORE_KEYS_IN_A_UNION = new RegExp(
  `${MORE_KEYS.source}|Type '\\{( [^:]+: undefined;)+ \\}' is not assignable`,
);

/** Whether a `*` of the pattern stands for a declared key `constructor`. */
function starsConstructor(nodes: Schema[], [step, ...rest]: string[], root: Schema): boolean {
  if (step === undefined) return false;
  const members = [...new Set(nodes)].flatMap((node) => membersOf(node, root));
  const declares = (member: Schema): boolean =>
    member.kind === 'object' && member.properties.some(({ key }) => key === 'constructor');
  if (step === '*' && members.some(declares)) return true;
  const keys = step === '*' ? [...KEYS, '2', '3'] : [step];
  const children = members.flatMap((member) =>
    keys.flatMap((key) => childrenAt(member, key, root)),
  );
  return starsConstructor(children, rest, root);
}

export function selectionClaims(subject: Subject): Claim[] {
  const { random, name, data, root, values, runtime, compare } = subject;
  return (['pick', 'omit'] as const).flatMap((operation) => {
    const wildcards = operation === 'pick' ? ['*'] : ['*', '**'];
    const patterns = random.several(1, 2, () =>
      randomPattern(subject, randomKeys(random, root), wildcards),
    );
    const literal = JSON.stringify(patterns);
    // Only what may name an array's part is ever refused.
    const namesPart = patterns
      .flat()
      .some((key) => key === 'length' || (operation === 'pick' ? /^-?\d$/ : /^-\d$/).test(key));
    const call: Claim = {
      code: `${operation}(${data}, ${literal});`,
      expected: namesPart ? 'either' : 'accepted',
      meaning: 'a valid selection is refused',
    };
    const type = `${operation === 'pick' ? 'Picked' : 'Omitted'}<${name}, ${literal}>`;
    // The compiler refuses an object that shares no key with an all-optional type, and in a union
    // does not say so. The open form has no such type.
    const hasUnion = partsOf(root).some(({ kind }) => kind === 'union');
    const holding =
      operation === 'omit' && hasUnion ? `${type} | Omitted<Open${name}, ${literal}>` : type;
    const results = values.map((value) => {
      const result = (operation === 'pick' ? model.pick : model.omit)(value, patterns);
      compare(
        `${operation} gives a wrong result`,
        `${literal} in ${printValue(value)}`,
        () => model.sorted(runtime[operation](value, patterns)),
        model.sorted(result),
      );
      if (result === model.REFUSED) return refused(call.code, 'a selection compiles and throws');
      const excused = operation === 'pick' && hasUnion ? MORE_KEYS_IN_A_UNION : MORE_KEYS;
      return {
        ...accepted(fits(result, holding), 'a selection is outside its stated type', call),
        excused,
      };
    });
    // That the types keep a class's getters is a documented gap. And to the compiler, an object
    // without its own `constructor` has a function there, which in a union it does not say.
    const mayDropConstructor =
      patterns.flat().includes('constructor') ||
      (operation === 'pick' &&
        hasUnion &&
        patterns.some((pattern) => starsConstructor([root], pattern, root)));
    const isJudged = !subject.hasGetters && !mayDropConstructor;
    return [
      call,
      refused(`undefined! as unknown satisfies ${type};`, 'a selection is untyped'),
      ...(isJudged ? results : []),
    ];
  });
}

export function writeAllClaims(subject: Subject, names: string[]): Claim[] {
  const { random, name, data, root, values, runtime, compare } = subject;
  const pattern = randomPattern(subject, names);
  const literal = JSON.stringify(pattern);
  const end = random.pick(endsOf(root, names));
  const value = randomValue(random, end, root, 0);
  const updater = `, (): ${printType(end, name)} => null!`;

  return (['updateAll', 'updateAllIn', 'unsetAll'] as const).flatMap((operation) => {
    const call = {
      ...either(`${operation}(${data}, ${literal}${operation === 'unsetAll' ? '' : updater});`),
      operation,
    };
    const results = values.map((before) => {
      const after = model.writeAll(before, pattern, value, operation);
      const run = (): unknown => {
        const target = clone(before);
        const result = outcomeOf(() => runtime[operation](target, pattern, () => clone(value)));
        return operation === 'updateAllIn' || result === model.REFUSED ? result : target;
      };
      compare(
        `${operation} gives a wrong result`,
        `${literal} in ${printValue(before)}`,
        run,
        after,
      );
      return after;
    });
    return [
      call,
      ...results
        .filter((after) => after !== model.REFUSED)
        .map((after) =>
          accepted(fits(after, `Open${name}`), 'a write to a pattern breaks the type', call),
        ),
    ];
  });
}
