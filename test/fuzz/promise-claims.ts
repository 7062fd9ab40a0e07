// The promise: a write with no option that compiles either throws and changes nothing, or leaves
// data of its type. The real runtime writes, and a validator judges. The model has no part in it.
import { either, outcomeOf, refused, type Claim, type Runtime, type Subject } from './claim.js';
import { REFUSED } from './model.js';
import { randomKeys, spell, spellText } from './paths.js';
import { endsOf, printType } from './schema.js';
import { validatorOf } from './validator.js';
import { clone, printValue, randomValue } from './values.js';

/** The keys of a place, a value for it, and source code of that value's type. */
interface Entry {
  names: string[];
  value: unknown;
  typed: string;
}

/** A call as source code, and the same call on data. `run` gives the data that the write leaves. */
interface Call {
  code: string;
  run(data: unknown): unknown;
}

type Handle = Record<'set' | 'setIn' | 'at', (...parameters: unknown[]) => unknown>;

/** `beside` parts from `entry` somewhere along its path, often at the last key. */
type Form = (subject: Subject, entry: Entry, beside: Entry) => Call;

const direct =
  (name: keyof Runtime): Form =>
  ({ random, data, runtime }, { names, value, typed }) => {
    const { path, literal } = spell(random, names);
    const updates = /update/i.test(name);
    const argument = name.startsWith('unset') ? '' : `, ${updates ? '() => ' : ''}${typed}`;
    return {
      code: `${name}(${data}, ${literal}${argument});`,
      run(target) {
        const result = runtime[name](target, path, updates ? (): unknown => value : value);
        return name.endsWith('In') ? result : target;
      },
    };
  };

const patching =
  (name: 'patch' | 'patchIn'): Form =>
  ({ random, data, runtime }, ...entries) => {
    const spelt = entries.map((entry) => ({ ...entry, ...spellText(random, entry.names) }));
    const changes = Object.fromEntries(spelt.map(({ path, value }) => [path, value]));
    return {
      code: `${name}(${data}, { ${spelt.map(({ literal, typed }) => `${literal}: ${typed}`).join(', ')} });`,
      run: (target) => runtime[name](target, clone(changes)),
    };
  };

/** The spellings of a path's start and of the rest. The start is empty if there is one key. */
function split({ random }: Subject, names: string[]): ReturnType<typeof spell>[] {
  const cut = names.length > 1 ? 1 + random.below(names.length - 1) : 0;
  return [names.slice(0, cut), names.slice(cut)].flatMap((part) =>
    part.length ? spell(random, part) : [],
  );
}

const throughView: Form = (subject, { names, value, typed }) => {
  const scopes = split(subject, names);
  const last = scopes.pop();
  const at = scopes.map(({ literal }) => `.at(${literal})`).join('');
  return {
    code: `view(${subject.data})${at}.set(${last?.literal}, ${typed});`,
    run(target) {
      const whole = subject.runtime.view(target) as Handle;
      scopes.reduce((view, { path }) => view.at(path) as Handle, whole).set(last?.path, value);
      return target;
    },
  };
};

const throughAccessor: Form = (subject, { names, value, typed }) => {
  const { random, name, data, runtime } = subject;
  const [first, below] = split(subject, names);
  const method = random.pick(['set', 'setIn'] as const);
  const base = `accessor<${name}>()(${first?.literal})`;
  return {
    code: `${below ? `accessorAt(${base}, ${below.literal})` : base}.${method}(${data}, ${typed});`,
    run(target) {
      const made = (runtime.accessor() as (path: unknown) => Handle)(first?.path);
      return ((below ? runtime.accessorAt(made, below.path) : made) as Handle)[method](
        target,
        value,
      );
    },
  };
};

const withSlashes: Form = ({ random, data, runtime }, { names, value, typed }) => {
  const { path, literal } = spellText(random, names, ' / ');
  return {
    code: `slash.setIn(${data}, ${literal}, ${typed});`,
    run: (target) =>
      (runtime.withSeparator('/', { trim: true }) as Handle).setIn(target, path, value),
  };
};

const DIRECT = [
  ...['set', 'setIn', 'update', 'updateIn'],
  ...['trySet', 'trySetIn', 'tryUpdateIn', 'unset', 'unsetIn'],
] as (keyof Runtime)[];

const FORMS: Record<string, Form> = {
  ...Object.fromEntries(DIRECT.map((name) => [name, direct(name)])),
  patch: patching('patch'),
  patchIn: patching('patchIn'),
  'a view': throughView,
  'an accessor': throughAccessor,
  'another separator': withSlashes,
};

const PATHS = 8;
const SAMPLES = 12;

export function promiseClaims(subject: Subject): Claim[] {
  const { random, name, root, compare } = subject;
  const isValid = validatorOf(root);
  // They lack optional keys, rows and members of unions, each at random.
  const samples = random.several(SAMPLES, SAMPLES, () => randomValue(random, root, root));
  compare('the validator refuses a good value', name, () => samples.every(isValid), true);

  const entryAt = (names: string[]): Entry => {
    const end = random.pick(endsOf(root, names));
    const typed = `null! as ${printType(end, name)}`;
    return { names, value: randomValue(random, end, root, 0), typed };
  };

  const judge = (form: string, { code, run }: Call): Claim => {
    const breaks = samples.filter((before) => {
      const target = clone(before);
      const after = outcomeOf(() => run(target));
      if (after !== REFUSED) return !isValid(after);
      compare('a write throws and changes the data', code, () => target, before);
      return false;
    });
    const operation = `${form} with no option`;
    if (!breaks.length) return { ...either(code), operation };
    const meaning = `a write compiles and makes something up\n  in ${printValue(breaks[0])}`;
    return { ...refused(code, meaning), operation };
  };

  return random
    .several(PATHS, PATHS, () => randomKeys(random, root))
    .flatMap((names) => {
      const kept = random.oneIn(2) ? names.length - 1 : random.below(names.length);
      const [entry, beside] = [names, randomKeys(random, root, names.slice(0, kept))].map(entryAt);
      return Object.entries(FORMS).map(([form, callOf]) =>
        judge(form, callOf(subject, entry as Entry, beside as Entry)),
      );
    });
}
