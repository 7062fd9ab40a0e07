import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { createInfo, errorOf } from './support/helpers.js';

const { accessor, accessorAt, toAccessor, view, withSeparator } = surepath;

describe('view', () => {
  test('reads and writes its object', () => {
    const info = createInfo();
    const { get, getOrThrow, has, set, trySet, update, unset } = view(info);
    expect([
      get('Gen.name'),
      get('Exod.after', 'none'),
      getOrThrow(['Gen', 'chapters']),
      has('Lev'),
    ]).toEqual(['Genesis', 'none', 50, false]);
    expect(set('Gen.name', 'G')).toBe(info);
    expect(update('Gen.chapters', (count) => count + 1)).toBe(info);
    expect([trySet('Lev.name', 'L'), trySet('Exod.name', 'E'), unset('Gen.after')]).toEqual([
      false,
      true,
      true,
    ]);
    expect(info).toEqual({ Gen: { name: 'G', chapters: 51 }, Exod: { name: 'E', chapters: 40 } });
  });

  test('a scope is live, and is created by a write', () => {
    const config = {};
    const first = view(config).at('db').at('hosts[0]');
    expect(first.get('name')).toBeUndefined();
    expect(first.set('name', 'a')).toEqual({ name: 'a' });
    expect(config).toEqual({ db: { hosts: [{ name: 'a' }] } });
    config.db = { hosts: [{ name: 'b' }] };
    expect(first.get([])).toEqual({ name: 'b' });
  });

  test("a scope's errors give the full path", () => {
    const db = view({ db: { tls: null } }).at('db');
    const error = errorOf(() => db.at('tls').getOrThrow('key'));
    expect(error).toMatchObject({ path: 'db.tls.key', reached: ['db', 'tls'], key: 'key' });
    expect(error.message).toContain("'db.tls' is null");
    expect(errorOf(() => db.getOrThrow('[0]')).path).toBe('db[0]');
    expect(errorOf(() => db.getOrThrow(['a.b'])).path).toEqual(['db', 'a.b']);
  });

  test('a scope keeps the guards and limits', () => {
    expect(errorOf(() => view({}).at('__proto__').set('x', 1)).reason).toBe('unsafe');
    expect(errorOf(() => view({}).at('a[')).reason).toBe('malformed');
    expect(errorOf(() => view({}).at(Array(1000).fill('a')).get('a')).reason).toBe('limit');
  });
});

describe('accessor', () => {
  test('reads, writes and copies', () => {
    const name = accessor()('Gen.name');
    const info = createInfo();
    expect(name.path).toBe('Gen.name');
    expect([info, {}].map(name.get)).toEqual(['Genesis', undefined]);
    expect(name.setIn(info, 'copy').Gen.name).toBe('copy');
    expect(info.Gen.name).toBe('Genesis');
    expect(name.set(info, 'G')).toBe(info);
    expect(info.Gen.name).toBe('G');
  });

  test('parses once, when it is made', () => {
    const keys = ['Gen', 'name'];
    const name = accessor()(keys);
    keys.pop();
    expect(name.get(createInfo())).toBe('Genesis');
    expect(errorOf(() => accessor()('a[')).reason).toBe('malformed');
  });
});

describe('toAccessor and accessorAt', () => {
  const slash = withSeparator('/');

  test('go on from a base, with the full path', () => {
    const city = accessorAt(accessorAt(toAccessor('stops'), '[0]'), 'city');
    const trip = {};
    expect([city.path, city.get(trip), city.setIn(trip, 'a'), trip]).toEqual([
      'stops[0].city',
      undefined,
      { stops: [{ city: 'a' }] },
      {},
    ]);
    expect([city.set(trip, 'b') === trip, city.get(trip)]).toEqual([true, 'b']);
    expect(errorOf(() => city.set({ stops: [1] }, 'c'))).toMatchObject({
      path: 'stops[0].city',
      reached: ['stops', 0],
    });
  });

  test("keep each part's own separator", () => {
    const base = slash.toAccessor('a.b/c');
    expect(slash.accessorAt(base, 'd/e').path).toBe('a.b/c/d/e');
    expect(accessorAt(base, 'd.e').path).toEqual(['a.b', 'c', 'd', 'e']);
  });

  test('keep the guards', () => {
    const heir = Object.create({ shared: {} });
    expect(errorOf(() => accessorAt(toAccessor('shared'), 'x').set(heir, 1)).reason).toBe('unsafe');
    for (const base of ['a', {}]) {
      expect(errorOf(() => accessorAt(base, 'x')).message).toContain('Expected an accessor, got');
    }
  });

  test('go through the methods of a base that was made by hand', () => {
    const parsed = {
      path: 'json',
      get: ({ json }) => JSON.parse(json),
      set: (row, value) => Object.assign(row, { json: JSON.stringify(value) }),
      setIn: (row, value) => ({ ...row, json: JSON.stringify(value) }),
    };
    const [first, row] = [accessorAt(parsed, '[0].id'), { json: 'null' }];
    expect([first.path, first.setIn(row, 1), row]).toEqual([
      'json[0].id',
      { json: '[{"id":1}]' },
      { json: 'null' },
    ]);
    expect([first.set(row, 2), first.get(row)]).toEqual([{ json: '[{"id":2}]' }, 2]);
    expect(accessorAt(parsed, []).set(row, 3)).toEqual({ json: '3' });

    const frozen = Object.freeze({ home: {} });
    expect(accessorAt({ ...toAccessor('home') }, 'city').set(frozen, 'a')).toEqual({
      home: { city: 'a' },
    });
  });
});

describe('withSeparator', () => {
  const slash = withSeparator('/');

  test('has every function that takes or gives a path', () => {
    const others = ['PathError', 'dynamic', 'parsePointer', 'withSeparator'];
    expect([...Object.keys(slash), ...others].sort()).toEqual(Object.keys(surepath).sort());
  });

  test.each([
    'get',
    'getOrThrow',
    'has',
    'locate',
    'set',
    'trySet',
    'update',
    'unset',
    'setIn',
    'updateIn',
    'unsetIn',
    'getAll',
  ])('%s does what the plain function does', (name) => {
    const [ours, plain] = [createInfo(), createInfo()];
    expect(slash[name](ours, 'Gen/chapters', String)).toEqual(
      surepath[name](plain, 'Gen.chapters', String),
    );
    expect(ours).toEqual(plain);
  });

  test('spells results and errors with the separator', () => {
    const data = { 'a.b': { 'c/d': [1] } };
    expect(slash.paths(data)).toEqual(['a.b/c\\/d/0']);
    expect(slash.findAll(data, '**/0')).toEqual([{ path: 'a.b/c\\/d/0', value: 1 }]);
    expect(slash.formatPath(['a.b', 'c/d'])).toBe('a.b/c\\/d');
    expect(slash.accessor()('a.b/c\\/d/0').get(data)).toBe(1);
    expect(errorOf(() => slash.assertPaths(data, ['a.b/x'])).message).toContain("'a.b/x'");
    expect(errorOf(() => slash.view(data).at('a.b').getOrThrow('x')).path).toBe('a.b/x');
  });

  test('trims only when asked', () => {
    expect(withSeparator(',', { trim: true }).get(createInfo(), 'Gen, chapters')).toBe(50);
    expect(withSeparator(',').get(createInfo(), 'Gen, chapters')).toBeUndefined();
  });

  test.each(['', '[', '\\', '1', '1/', '/1', undefined])(
    'refuses the separator %j',
    (separator) => {
      expect(errorOf(() => withSeparator(separator)).message).toContain('separator');
    },
  );
});
