// Generated calls, and all that a program can see of their outcome.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { build, KINDS, plansOf, reachedFrom } from '../support/graphs.js';

const WAY = ['a', 'a', 'b', 'cause', '0', '0', '-1'];
const ENDS = [
  'token',
  'token',
  'note',
  'hash',
  'hidden',
  'link',
  'message',
  'length',
  'a',
  '0',
  'toString',
];

const pathWith = (...wildcards) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...WAY, ...wildcards, ...wildcards), { maxLength: 2 }),
      fc.constantFrom(...ENDS, ...wildcards),
    )
    .map(([way, end]) => [...way, end].join('.'));

const path = pathWith();
const pattern = fc.oneof(path, pathWith('*'), pathWith('*', '**'));
const listOf = (each) => fc.array(each, { minLength: 1, maxLength: 2 });
const changes = fc.dictionary(path, fc.constant('new'), { maxKeys: 2, noNullPrototype: true });
const layer = fc.dictionary(
  fc.constantFrom('a', 'b', 'note'),
  fc.constantFrom('new', null, undefined, {}, [], { note: 'new' }, { a: { token: 'new' } }),
);
const variables = fc.dictionary(
  fc.constantFrom('NOTE', 'A', 'A__NOTE', 'a__b', 'A__B__TOKEN', 'A__NTOE', 'LINK', 'HOME'),
  fc.constantFrom('', 'new', '1,2', '{"note":"new"}', '[]'),
  { maxKeys: 2 },
);
const pairs = fc.array(
  fc.tuple(
    fc.oneof(path, fc.constantFrom('note', 'a[]', 'a[1]', 'a[note]', 'a[', 'ntoe', '__proto__')),
    fc.constantFrom('', 'new', '1', 'off', 2, null, undefined, [], [1]),
  ),
  { maxLength: 3 },
);
const allowed = fc.oneof(path, pathWith('*'), fc.constantFrom('a[*]', 'a[*].token', '**.a'));
const asked = fc.oneof(path, pattern, fc.constantFrom('a[0]', 'a.\\0', 'tokne', 'a[', 1));
const [value, updater] = [
  fc.constant('new'),
  fc.constant((old) => (typeof old === 'string' ? '***' : old)),
];

/** Most differences are allowed only on some data, so much of it is plain, or has no cycle. */
export const DATA = fc.record({
  plans: fc.oneof(plansOf(['plain', 'plain', 'array']), plansOf(['plain', ...Object.keys(KINDS)])),
  hasCycles: fc.boolean(),
  hasHiddenKeys: fc.boolean(),
});

/** The arguments after the data. */
export const ARGUMENTS = {
  get: [path],
  getOrThrow: [path],
  has: [path],
  locate: [path],
  assertPaths: [listOf(path)],
  set: [path, value],
  trySet: [path, value],
  setIn: [path, value],
  update: [path, updater],
  updateIn: [path, updater],
  unset: [path],
  unsetIn: [path],
  flatten: [],
  paths: [],
  getAll: [pattern],
  findAll: [pattern],
  patch: [changes],
  patchIn: [changes],
  pick: [listOf(fc.oneof(path, pathWith('*')))],
  omit: [listOf(pattern)],
  updateAll: [pattern, updater],
  updateAllIn: [pattern, updater],
  unsetAll: [pattern],
  merge: [layer],
  fromEnv: [variables],
  fromPairs: [pairs, fc.constantFrom(undefined, { unknown: 'ignore' })],
  allowPaths: [fc.array(allowed, { minLength: 1, maxLength: 8 }), asked],
  diff: [fc.oneof(fc.record({ other: DATA }), fc.record({ edit: path }))],
};

/** The functions that do not simply take the data and then their other arguments. */
const CALLS = {
  allowPaths(library, _, patterns, text) {
    const list = library.allowPaths()(...patterns);
    return [list.paths, list.has(text), list.parse(text)];
  },
  diff: (library, root, { other, edit }) =>
    library.diff(root, other ? create(other) : library.setIn(root, edit, 'new')),
};

export const create = ({ plans, ...options }) => build(plans, options).root;

const isObject = (node) => typeof node === 'object' && node !== null;

/** The tree that `keysOf` spans, to a depth that every path reaches, with a label on each object. */
function unfold(node, keysOf, label = () => '', depth = 5) {
  if (!isObject(node) || node instanceof URL) return String(node);
  const keys = depth ? keysOf(node).filter((key) => typeof node[key] !== 'function') : [];
  const fields = keys.map(
    (key) => `${String(key)}: ${unfold(node[key], keysOf, label, depth - 1)}`,
  );
  return `${label(node)}{${fields.join(', ')}}`;
}

const classOf = (node) => Object.getPrototypeOf(node)?.constructor.name;

const allKeys = (node) =>
  Reflect.ownKeys(node)
    .filter((key) => key !== 'stack')
    .sort((left, right) => String(left).localeCompare(String(right)));

const shownBy =
  (method) =>
  (node, depth = 5) => {
    const form =
      typeof node?.[method] === 'function' && !(node instanceof URL) ? node[method]() : node;
    if (!isObject(form) || form instanceof URL) return String(form);
    const entries = depth ? Object.entries(form) : [];
    return `{${entries.map(([key, child]) => `${key}: ${shownBy(method)(child, depth - 1)}`).join(', ')}}`;
  };

const jsonOf = shownBy('toJSON');

/** The fields that the root's `toJSON` gives unmasked, and that the result still lists. */
function keptOfJson(root, result) {
  const form = root.toJSON?.() ?? {};
  const isUnmasked = (key) =>
    Object.keys(root).includes(key) && jsonOf(form[key]) === jsonOf(root[key]);
  return Object.keys(form)
    .filter((key) => isUnmasked(key) && Object.keys(result ?? {}).includes(key))
    .join();
}

export const describeData = (root) => unfold(root, allKeys, classOf, 3);

/** Runs a call on fresh data, and describes each aspect of the outcome as a text. */
export function outcomeOf(library, { name, data, rest }) {
  const root = create(data);
  const inputs = reachedFrom(root);
  let result, thrown;
  try {
    result = name in CALLS ? CALLS[name](library, root, ...rest) : library[name](root, ...rest);
  } catch (error) {
    thrown = error;
  }
  return {
    reason: thrown && (thrown.reason ?? thrown.name),
    message: thrown?.message,
    input: unfold(root, allKeys),
    fields: unfold(result, allKeys),
    listed: unfold(result, Object.keys),
    json: jsonOf(result),
    keptOfJson: keptOfJson(root, result),
    printed: shownBy(inspect.custom)(result),
    classes: unfold(result, allKeys, classOf),
    sharing: unfold(result, allKeys, (node) => inputs.indexOf(node)),
  };
}
