// Every refusal in the type tests is let through, and the first line of its error is read.
import { beforeAll, describe, expect, test } from 'vitest';
import { createNameFinder } from '../support/declarations.js';
import { shareOf } from '../support/scope.js';
import { errorsIn, isCore, typeTests } from '../support/type-tests.js';

/** Where the compiler leaves no way to a sentence, by the refused code. docs/errors.md has the common kinds. */
const EXCEPTIONS = {
  'a path that is a type parameter: the error names the parameter type to give it': [
    'shout(model, sure);',
    'maybe(model, unchecked);',
    'toAccessor(unchecked);',
    'maybe(trip, path);',
    'count(model, path);',
    'toAccessor(path);',
    'get(a<Config>(), path);',
    'get({ a: 1 }, any);',
    'patch(config, copying);',
    'patchIn(model, changes);',
    'patch(config, unchecked);',
    'unsetAll(doc, pattern);',
    'merge(config, unchecked);',
    'merge(config, other);',
    'merge(config, bare);',
  ],
  'a generic key in a key list: the check is deferred, and printed as it stands': [
    'get(a<Config>(), [key]);',
  ],
  'the key of a for…in loop: no path is inferred from it': ['set(config, key, changes[key]);'],
  'any, which every type but never accepts': ["patch(config, { 'db.prot': a<any>() });"],
  'an accessor whose type says that it takes never': [
    "toAccessor(path).set(trip, 'x');",
    "toAccessor(path).set(model, '');",
    "field.set(model, '', { create: false });",
    "accessorAt(a<Accessor<Trip, Address, never>>(), 'city').set(trip, 'x');",
  ],
  "a wrong option or value for an accessor's write that needs an option: it has two signatures": [
    "toAccessor(path).set(draft, '', { create: false });",
    "inApp('home.city').set(app, 1, { create: false });",
    "inApp('pay.iban').set(app, 'X', { create: false });",
  ],
  'a member of Paths or Change, which is a plain union': [
    "cell(config, 'db.prot');",
    "applyChanges(config, [{ op: 'replace', path: 'db.prot', value: 2, previous: 1 }]);",
  ],
};

const SENTENCE = /\b(BadPath|WrongType|Refusal|IfGeneric|Expecting)<["`]/;
const AT_A_PATH = /parameter of type '(Valid|Writable|PathFor)|type 'never'/;

const files = typeTests(isCore);
const unsilenced = Object.fromEntries(
  Object.entries(files).map(([path, text]) => [
    path,
    text.replaceAll('@ts-expect-error', 'refused:'),
  ]),
);
const internalNamesIn = createNameFinder();

describe.each(shareOf(['6', '7']))('TypeScript %s', (version) => {
  let refusals;
  beforeAll(() => {
    refusals = errorsIn(version, 'messages', unsilenced).map(({ file, line, text }) => {
      const [comment, code] = files[file].split('\n').slice(line - 2, line);
      const [headline] = text.split('\n');
      // A wrong value or option gets the compiler's own sentence, about the user's own types.
      const needsSentence = AT_A_PATH.test(headline) || comment.includes('typo');
      // Some of our names are also those of the tests' own types.
      const internal = internalNamesIn(headline).filter(
        (name) => !new RegExp(`\\b${name}\\b`).test(files[file]),
      );
      const isPlain = !internal.length && (SENTENCE.test(headline) || !needsSentence);
      return { code: code.trim(), headline, isPlain };
    });
  });
  const excepted = Object.values(EXCEPTIONS).flat();

  test('a refused path gets a sentence of ours, and no error names an internal type', () => {
    expect(refusals.filter(({ headline }) => SENTENCE.test(headline)).length).toBeGreaterThan(150);
    expect(refusals.filter(({ code, isPlain }) => !isPlain && !excepted.includes(code))).toEqual(
      [],
    );
  });

  test('each listed exception is still one', () => {
    const faulty = refusals.filter(({ isPlain }) => !isPlain).map(({ code }) => code);
    expect(excepted.filter((code) => !faulty.includes(code))).toEqual([]);
  });
});
