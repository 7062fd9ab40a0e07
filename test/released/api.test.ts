// Programs that ran on a release. Only ever added to; test-d/released.test-d.ts has their types.
import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { errorOf } from '../support/helpers.js';
import { standard } from '../support/schemas.js';

const { flatten, get, getOrThrow, paths, set, unflatten, update, withSeparator } = surepath;
const { accessorAt, omit, parsePointer, patch, patchIn, pick, toAccessor } = surepath;
const { getAll, unsetAll, updateAll, updateAllIn } = surepath;

describe.each([
  ['plain', surepath],
  ['withSeparator', withSeparator('.')],
])('point-free %s calls ignore the index', (_, functions) => {
  const thrice = (value) => [value, value, value];

  test.each([
    ['flatten', { a: { b: { c: [1] } } }, { 'a.b.c.0': 1 }],
    ['paths', { a: { b: { c: [1] } } }, ['a.b.c.0']],
    ['unflatten', { 'a[1].b': 1 }, { a: Object.assign([], { 1: { b: 1 } }) }],
    ['formatPath', ['a', 0, 'b.c'], 'a[0].b\\.c'],
    ['parsePath', 'a[0].b', ['a', 0, 'b']],
    ['fieldName', ['a', 0, { key: 'b.c' }], 'a.0.b\\.c'],
    ['formatPointer', ['a/b', 0], '/a~1b/0'],
  ])('%s', (name, input, output) => {
    expect(thrice(input).map(functions[name])).toStrictEqual(thrice(output));
  });
});

test('each reason is given for the same fault', () => {
  const loop = {};
  loop.self = loop;
  const faults = {
    malformed: () => get({}, 'a['),
    limit: () => get({}, '.'.repeat(1000)),
    missing: () => getOrThrow({}, 'a'),
    leaf: () => set({ a: 1 }, 'a.b', 1),
    index: () => set([], '1001', 1),
    readonly: () => set(Object.freeze({}), 'a', 1),
    unsafe: () => set({}, '__proto__', 1),
    callback: () => update({}, 'a', JSON.parse),
    conflict: () => unflatten({ a: 1, 'a.b': 1 }),
    cycle: () => flatten(loop),
  };
  expect(Object.values(faults).map((fault) => errorOf(fault).reason)).toEqual(Object.keys(faults));
});

describe('defaults', () => {
  test('there is no fallback, and a fallback leaves null', () => {
    expect([get({}, 'a'), get({ a: null }, 'a', 1)]).toEqual([undefined, null]);
  });

  test('a separator does not trim', () => {
    expect(withSeparator(',').parsePath('a, b')).toEqual(['a', ' b']);
    expect(withSeparator(',', {}).parsePath('a, b')).toEqual(['a', ' b']);
  });

  test('a missing parent is an array only for .0, [n] and a number', () => {
    const created = ['a.0', 'a[1]', ['a', 1], 'a.1', ['a', '0']].map((path) => set({}, path, 1).a);
    expect(created.map(Array.isArray)).toEqual([true, true, true, false, false]);
  });

  test('flatten enters arrays and class instances to any depth, and keeps what is empty', () => {
    const money = new (class {
      digits = [1];
    })();
    expect(paths({ money, none: {}, list: [[]], on: new Date(0) })).toEqual([
      'money.digits.0',
      'none',
      'list.0',
      'on',
    ]);
  });

  test('unflatten leaves gaps as holes, up to a limit', () => {
    expect(unflatten({ 'qty[17]': 2 })).toStrictEqual({ qty: Object.assign([], { 17: 2 }) });
    expect(errorOf(() => unflatten({ 'qty[48213]': 2 })).reason).toBe('index');
  });
});

describe('the release b11c9c6', () => {
  const order = () => ({ id: 1, lines: [{ sku: 'a', cents: 3 }], by: null });
  const double = (cents) => 2 * cents;
  const doubled = { id: 1, lines: [{ sku: 'a', cents: 6 }], by: null };

  test.each([
    ['patch', () => patch(order(), { 'lines.-1.cents': 6 }), doubled],
    ['patchIn', () => patchIn(order(), { 'lines.0.cents': 6 }), doubled],
    ['updateAll', () => updateAll(order(), 'lines.*.cents', double), doubled],
    ['updateAllIn', () => updateAllIn(order(), '**.cents', double), doubled],
    ['unsetAll', () => unsetAll(order(), 'lines.*.*'), 2],
    ['pick', () => pick(order(), ['lines.*.sku', 'by.name']), { lines: [{ sku: 'a' }], by: null }],
    ['a key list in pick', () => pick({ a: { b: 1 }, b: 2 }, [['a', 'b']]), { a: { b: 1 } }],
    ['omit', () => omit(order(), ['**.id', ['lines', 0]]), { lines: [], by: null }],
    ['omit in reduce', () => [['id'], ['by', 'lines']].reduce(omit, order()), {}],
    ['parsePointer', () => ['/a~1b/0/1'].map(parsePointer), [['a/b', 0, '1']]],
    ['toAccessor', () => toAccessor('lines.0.sku').get(order()), 'a'],
    ['leaf', () => paths(order(), { leaf: Array.isArray }), ['id', 'lines', 'by']],
    ['leaf in a search', () => getAll(order(), '**.sku', { leaf: Array.isArray }), []],
    ['depth', () => flatten({ a: { b: { c: 1 } } }, { depth: 2 }), { 'a.b': { c: 1 } }],
    [
      'gaps',
      () => ['keys', 'close'].map((gaps) => unflatten({ '[5]': 1 }, { gaps })),
      [{ 5: 1 }, [1]],
    ],
  ])('%s', (_, run, result) => {
    expect(run()).toStrictEqual(result);
  });

  test('a hand-made accessor needs only its four members', () => {
    const base = {
      path: 'by',
      get: ({ by }) => by,
      set: null,
      setIn: (row, by) => ({ ...row, by }),
    };
    const name = accessorAt(base, 'name');
    expect([name.path, name.setIn({}, 'a')]).toEqual(['by.name', { by: { name: 'a' } }]);
  });

  test('each reason is given for the same fault', () => {
    const faults = {
      malformed: () => pick({}, ['**.a']),
      index: () => omit([], ['length']),
      leaf: () => pick(5, ['a']),
      readonly: () => patch(Object.freeze({}), { a: 1 }),
      unsafe: () => omit({}, ['__proto__']),
      callback: () => updateAll({ a: '{' }, '*', JSON.parse),
      conflict: () => patch({}, { a: {}, 'a.b': 1 }),
    };
    expect(Object.values(faults).map((fault) => errorOf(fault).reason)).toEqual(
      Object.keys(faults),
    );
  });
});

describe('the release 45249b7', () => {
  const { fromEnv, merge } = surepath;
  const defaults = () => ({ db: { poolSize: 5, host: 'a' }, ports: [80], debug: true });
  const user = () => ({ id: 1, login: { name: 'a', token: 'x' }, link: new URL('a://b') });

  test.each([
    [
      'paths one by one in pick',
      () => pick(user(), 'id', ['login.name']),
      { id: 1, login: { name: 'a' } },
    ],
    ['paths one by one in omit', () => omit(user(), 'link', 'login'), { id: 1 }],
    [
      'merge',
      () => merge(defaults(), { db: { host: 'b' }, ports: [] }, null, { db: {}, debug: undefined }),
      { db: { poolSize: 5, host: 'b' }, ports: [], debug: true },
    ],
    ['merge with null', () => merge({ db: { host: 'a' } }, { db: null }), { db: null }],
    [
      'fromEnv without a prefix',
      () => fromEnv(defaults(), { DB__POOL_SIZE: '9', ports: '1, 2', DEBUG: 'off', HOME: '/' }),
      { ports: [1, 2], debug: false, db: { poolSize: 9 } },
    ],
    [
      'fromEnv with a prefix',
      () =>
        fromEnv(
          defaults(),
          { APP__DB: '{"x":1}', APP__DB__HOST: '', APP__DEBUG: '', APP_PORT: '1' },
          { prefix: 'APP' },
        ),
      { db: { x: 1, host: '' } },
    ],
    [
      'fromEnv with a separator',
      () => fromEnv(defaults(), { APP_DB_POOL_SIZE: 9 }, { prefix: 'APP_', separator: '_' }),
      { db: { poolSize: 9 } },
    ],
  ])('%s', (_, run, result) => {
    expect(run()).toStrictEqual(result);
  });

  test('merge shares untouched branches', () => {
    const base = defaults();
    expect(merge(base, { debug: false }).db).toBe(base.db);
  });

  test('** leads a cycle back to the copy, and keeps a URL whole', () => {
    const data = user();
    data.login.of = data;
    const copy = omit(data, '**.token', '**.password');
    expect([copy.login.of === copy, copy.link === data.link, 'token' in copy.login]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('** searches a cause, and an error stays one', () => {
    const copy = omit(new TypeError('lost', { cause: { token: 'x', id: 1 } }), '**.token');
    expect([copy instanceof TypeError, copy.message, copy.cause]).toEqual([
      true,
      'lost',
      { id: 1 },
    ]);
  });

  test('** takes the shortest way to each of 20,000 rows that are linked to each other', () => {
    const rows = Array.from({ length: 20_000 }, () => ({ token: 'x' }));
    rows.forEach((row, index) => (row.next = rows[index + 1]));
    const [first, second] = omit(rows, '**.token');
    expect([Object.keys(first), first.next === second]).toEqual([['next'], true]);
  });

  test('a field that toJSON hides, or that is not enumerable, is kept but not listed', () => {
    const data = { id: 1, hash: 'h', token: 'x', toJSON: () => ({ id: 1 }) };
    const copy = omit(Object.defineProperty(data, 'note', { value: 'n' }), 'token');
    expect([{ ...copy }, copy.hash, copy.note]).toEqual([{ id: 1 }, 'h', 'n']);
  });

  test('each reason is given for the same fault', () => {
    const loop = {};
    loop.self = loop;
    const faults = {
      malformed: () => fromEnv(defaults(), { DEBUG: 'maybe' }),
      missing: () => fromEnv(defaults(), { APP__DEBGU: '1' }, { prefix: 'APP' }),
      conflict: () => fromEnv(defaults(), { DEBUG: '1', debug: '0' }),
      unsafe: () => merge({}, JSON.parse('{"__proto__":{}}')),
      cycle: () => merge({}, loop),
    };
    expect(Object.values(faults).map((fault) => errorOf(fault).reason)).toEqual(
      Object.keys(faults),
    );
  });
});

describe('the release 9f7a5bd', () => {
  const { allowPaths, diff, fromEnv, fromPairs, merge } = surepath;
  const order = () => ({ gift: false, tags: [''], lines: [{ count: 0 }] });
  const schema = standard({
    properties: {
      ids: { items: { type: 'integer' } },
      limits: { additionalProperties: { type: 'integer' } },
      password: { type: 'string' },
    },
  });

  test.each([
    [
      'fromPairs closes gaps, and the last pair wins',
      () => fromPairs(order(), new URLSearchParams('tags=a,b&lines[3][count]=2&gift=0&gift=on')),
      { tags: ['a,b'], lines: [{ count: 2 }], gift: true },
    ],
    [
      'fromPairs drops a blank, and on request an unknown name',
      () => fromPairs(schema, ['ids[]=', 'ids[]=1', 'limits.eu=', 'x=1'], { unknown: 'ignore' }),
      { ids: [1] },
    ],
    [
      'fromEnv with a schema and a file',
      () =>
        fromEnv(
          schema,
          { IDS__0: '1', LIMITS__EU: '5', PASSWORD_FILE: 'f' },
          { readFile: () => 'p\n' },
        ),
      { ids: [1], limits: { eu: 5 }, password: 'p' },
    ],
    [
      "a layer's list replaces the base's",
      () => merge({ ids: [1, 2, 3] }, fromPairs(schema, ['ids.2=9'])),
      { ids: [9] },
    ],
    [
      'diff',
      () => diff({ a: { b: 1 }, list: [1], gone: 1 }, { a: { b: 2 }, list: [1, 2], 'x.y': 1 }),
      [
        { op: 'replace', path: 'a.b', value: 2, previous: 1 },
        { op: 'replace', path: 'list', value: [1, 2], previous: [1] },
        { op: 'remove', path: 'gone', previous: 1 },
        { op: 'add', path: 'x\\.y', value: 1 },
      ],
    ],
    [
      'diff with its options',
      () =>
        diff(
          { a: [1], b: 1 },
          { a: [2], b: '1' },
          { leaf: Array.isArray, equal: (_, b) => b === '1' },
        ),
      [{ op: 'replace', path: 'a', value: [2], previous: [1] }],
    ],
  ])('%s', (_, run, result) => {
    expect(run()).toEqual(result);
  });

  test("an allow-list's functions are passed on by themselves", () => {
    const { has, parse, paths } = allowPaths()('title', 'rows[*].id', 'prices.*');
    const asked = ['title', 'rows.3.id', 'prices.eu', 'rows[3].id', 'prices.*', 'rows'];
    expect(asked.filter(has).map(parse)).toEqual(asked.slice(0, 3));
    expect(paths).toEqual(['title', 'rows[*].id', 'prices.*']);
    expect(errorOf(() => parse('titel'))).toMatchObject({
      reason: 'missing',
      message: "Path 'titel' is not allowed; did you mean 'title'?",
    });
  });
});
