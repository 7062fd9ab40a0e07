// Programs that compiled on a release. Only ever added to; test/released/ has their results.
import { expectType } from 'tsd';
import {
  accessor,
  accessorAt,
  allowPaths,
  assertPaths,
  diff,
  dynamic,
  fieldName,
  findAll,
  flatten,
  formatPath,
  formatPointer,
  fromEnv,
  fromPairs,
  get,
  getAll,
  getOrThrow,
  has,
  locate,
  merge,
  omit,
  parsePath,
  parsePointer,
  patch,
  patchIn,
  paths,
  pick,
  set,
  setIn,
  toAccessor,
  trySet,
  unflatten,
  unset,
  unsetAll,
  unsetIn,
  update,
  updateAll,
  updateAllIn,
  updateIn,
  view,
  withSeparator,
  type Accessor,
  type AllowedPath,
  type AllowedPattern,
  type AllowList,
  type AllowListFactory,
  type Change,
  type Dynamic,
  type Flatten,
  type Get,
  type Located,
  type Matched,
  type Omitted,
  type ParsedPointer,
  type PathError,
  type PathForAccessor,
  type Paths,
  type PathsTo,
  type Picked,
  type SetAllValue,
  type ValidLayer,
  type ValidPatch,
  type ValidPath,
  type ValidPathTo,
  type ValidPointer,
  type ValidSelection,
  type View,
  type WritablePath,
  type WritablePathTo,
  type WritablePattern,
} from 'surepath';
import { a, type Folder } from './schemas.js';

type Config = { port?: number; db: { host: string } };
type Row = { id: number; user: { name: string } };
const config = a<Config>();
const rows = a<Row[]>();
const slash = withSeparator('/');

// Point-free calls, which pass an index as a second argument
expectType<{ id: number; 'user.name': string }[]>(rows.map(flatten));
expectType<('id' | 'user.name')[][]>(rows.map(paths));
expectType<Record<string, unknown>[]>(rows.map(flatten).map(unflatten));
expectType<string[]>([['a', 0]].map(formatPath));
expectType<(string | number)[][]>(['a.b'].map(parsePath));
expectType<View<Row>[]>(rows.map(view));
expectType<{ id: number; 'user/name': string }[]>(rows.map(slash.flatten));
expectType<('id' | 'user/name')[][]>(rows.map(slash.paths));
expectType<Record<string, unknown>[]>(rows.map(slash.unflatten));
expectType<string[]>([['a', 0]].map(slash.formatPath));

// Explicit type arguments
expectType<number>(get<Config, 'port', number>(config, 'port', 80));
expectType<number | undefined>(get<Config, 'port'>(config, 'port'));
expectType<number | null>(get<Config, 'port', null>(config, 'port', null));
get<Config, 'port', number>(config, 'port');
get<Config, 'port', number>(config, 'port', a<number | undefined>());
get<Config, 'port'>(config, 'port', undefined);
expectType<number>(slash.get<Config, 'port', number>(config, 'port', 80));
expectType<number>(view<Config>(config).get<'port', number>('port', 80));
expectType<number>(getOrThrow<Config, 'port'>(config, 'port'));
expectType<boolean>(has<Config, 'port'>(config, 'port'));
expectType<Located<string>>(locate<Config, 'db.host'>(config, 'db.host'));
assertPaths<Config, ['port']>(a<Config>(), ['port']);
expectType<Config>(set<Config, 'port'>(config, 'port', 1));
expectType<Config>(setIn<Config, 'port'>(config, 'port', 1));
expectType<boolean>(trySet<Config, 'port'>(config, 'port', 1));
expectType<Config>(update<Config, 'port'>(config, 'port', () => 1));
expectType<Config>(updateIn<Config, 'port'>(config, 'port', () => 1));
expectType<boolean>(unset<Config, 'port'>(config, 'port'));
expectType<Config>(unsetIn<Config, 'port'>(config, 'port'));
expectType<Flatten<Row>>(flatten<Row>(a<Row>()));
expectType<('id' | 'user.name')[]>(paths<Row>(a<Row>()));
expectType<string[]>(getAll<Config, '*.host'>(config, '*.host'));
expectType<{ path: string; value: string }[]>(findAll<Config, '*.host'>(config, '*.host'));
accessor<Config>()<'db.host'>('db.host') satisfies Accessor<Config, string>;
expectType<(string | number)[]>(parsePath<string>('a'));
set(config, dynamic<string>('port'), 1);
withSeparator<',', true>(',', { trim: true }).get(config, 'db, host');

// A hand-made Accessor or View
export const byHand: Accessor<Config, string> = {
  path: 'db.host',
  get: (object) => object.db.host,
  set: (object, host) => Object.assign(object, { db: { host } }),
  setIn: (object, host) => ({ ...object, db: { host } }),
};
const real = view(config);
export const logged: View<Config> = {
  get: real.get,
  getOrThrow: real.getOrThrow,
  has: () => true,
  set: () => config,
  trySet: () => false,
  update: real.update,
  unset: () => false,
  at: real.at,
};

// An exhaustive switch
export function status({ reason }: PathError): number {
  switch (reason) {
    case 'malformed':
    case 'limit':
    case 'unsafe':
    case 'conflict':
    case 'index':
      return 400;
    case 'missing':
    case 'leaf':
      return 404;
    case 'readonly':
    case 'callback':
    case 'cycle':
      return 500;
    default:
      return reason satisfies never;
  }
}

// Every member of Paths
interface Wide {
  text: string;
  maybe?: { on: Date; by: Map<string, 1> } | null;
  list: { at: [number, { x: 1 }] }[];
  byName: Record<string, { size: number }>;
  byId: Record<number, string>;
  either: { a: 1 } | { b: 2 };
  'a.b': { 0: 1; 'c[d]': 1 };
  input: unknown;
  gone: never;
  run(): void;
  folder: Folder;
}
a<
  | 'text'
  | `maybe${'' | '.on' | '.by'}`
  | 'list'
  | `list.${number}${'' | '.at' | '.at.0' | '.at.1' | '.at.1.x'}`
  | `byName${'' | `.${string}` | `.${string}.size`}`
  | `byId${'' | `.${number}`}`
  | `either${'' | '.a' | '.b'}`
  | `a\\.b${'' | '.\\0' | '.c\\[d\\]'}`
  | `input${'' | `.${string}`}`
  | 'gone'
  | 'run'
  | `folder${'' | '.label' | '.above' | '.inside' | `.inside.${number}`}`
>() satisfies Paths<Wide>;

// Defaults: containers are listed, to any depth; the syntax is dotted; a write has the rules of `set`
expectType<'id' | 'user' | 'user.name'>(a<Paths<Row>>());
expectType<'db.host'>(a<PathsTo<Config, string>>());
expectType<Get<Config, 'db.host', { separator: '.' }>>(a<Get<Config, 'db.host'>>());
expectType<WritablePath<Readonly<Row>, 'id', 'set'>>(a<WritablePath<Readonly<Row>, 'id'>>());
expectType<Accessor<Row, string, string, string>>(a<Accessor<Row, string>>());

// A View that wraps another
export function wrapping<Schema>(inner: View<Schema>): View<Schema> {
  return {
    get: (path, fallback) => inner.get(path, fallback),
    getOrThrow: (path) => inner.getOrThrow(path),
    has: (path) => inner.has(path),
    set: (path, value) => inner.set(path, value),
    trySet: (path, value) => inner.trySet(path, value),
    update: (path, updater) => inner.update(path, updater),
    unset: (path) => inner.unset(path),
    at: (path) => inner.at(path),
  };
}
export const overridden: View<Config> = {
  ...real,
  get: (path, fallback) => get(config, path, fallback),
  set: (path, value) => set(config, path, value),
  unset: (...all) => real.unset(...all),
};
export const spreading: View<Config> = { ...real, get: (...all) => real.get(...all) };
export const noting: View<Config> = {
  ...real,
  get(path, fallback) {
    const value = real.get(path, fallback);
    return value;
  },
};

// A wrapper that hands on an optional fallback
function port<Fallback extends number = never>(fallback?: Fallback) {
  return get(config, 'port', fallback);
}
expectType<number>(port(80));
expectType<number | undefined>(port());

// The functions as values
export const reader: (object: Config, path: 'db.host') => string = get;
export const writer: (object: Config, path: 'port', value: number) => Config = setIn;
export const given: Parameters<typeof get<Config, 'port'>> = [config, 'port'];
export const byKey = <Key extends string>(key: Key) => get(config, dynamic([key]));

// From here on: the release b11c9c6.
const row = a<Row>();

// Point-free calls
expectType<string[]>([['a', 0]].map(fieldName));
expectType<string[]>([['a', 0]].map(formatPointer));
expectType<(string | number)[][]>(a<string[]>().map(parsePointer));
expectType<string[]>([['a', 0]].map(slash.fieldName));
expectType<{ id: number; 'user.name': string }[]>(rows.map((each) => flatten(each, {})));

// Explicit type arguments
expectType<{ id: number }>(pick<Row, ['id']>(row, ['id']));
expectType<{ id: number }>(pick<Row, readonly ['id']>(row, ['id']));
expectType<{ id: number }>(omit<Row, ['user']>(row, ['user']));
expectType<{ id: number }>(slash.pick<Row, ['id']>(row, ['id']));
expectType<{ id: number }>(slash.omit<Row, [['user']]>(row, [['user']]));
expectType<Row>(patch<Row, { id: 1 }>(row, { id: 1 }));
expectType<Row>(patchIn<Row, { id: 1 }>(row, { id: 1 }));
expectType<Row>(updateAll<Row, '*.name'>(row, '*.name', (name) => name));
expectType<Row>(updateAllIn<Row, '*.name'>(row, '*.name', (name) => name));
expectType<number>(unsetAll<Row[], '*'>(rows, '*'));
expectType<Config>(setIn<Config, 'port', number>(config, 'port', 1));
expectType<number>(get<Config, 'port', number, never, true>(config, 'port', 80));
expectType<Row>(flatten<Row, never, 1>(row, { depth: 1 }));
expectType<string[]>(getAll<Config, '*.host', Date>(config, '*.host'));
expectType<Record<string, unknown>>(unflatten<number>({}, { gaps: 'keys' }));
expectType<['a', 0]>(parsePointer<'/a/0'>('/a/0'));
toAccessor<Row, 'id', number>('id') satisfies Accessor<Row, number, never>;
expectType<Accessor<Row, string>>(
  accessorAt<Row, Row['user'], Row['user'], 'name'>(accessor<Row>()('user'), 'name'),
);

// A valid path is exactly itself, and one that is only a string reads as `unknown`
expectType<'id'>(a<ValidPath<Row, 'id'>>());
expectType<'id'>(a<WritablePath<Row, 'id'>>());
expectType<'id'>(a<ValidPathTo<Row, 'id', number>>());
expectType<'id'>(a<WritablePathTo<Row, 'id', number>>());
expectType<'id'>(a<PathForAccessor<Row, 'id', number, 'get'>>());
expectType<'*.name'>(a<WritablePattern<Row, '*.name'>>());
expectType<['id']>(a<ValidSelection<Row, ['id'], 'pick'>>());
expectType<'/a'>(a<ValidPointer<'/a'>>());
expectType<unknown>(get(row, a<string>()));
expectType<unknown>(get(a<any>(), a<string>()));
expectType<unknown[]>(getAll(row, a<string>()));
expectType<unknown>(pick(row, a<string[]>()));
expectType<unknown>(omit(row, a<string[]>()));

// Result types
expectType<{ user: { name: string } }>(a<Picked<Row, ['user.name']>>());
expectType<{ id?: number }>(pick(row, a<'id'[]>()));
expectType<{ id: number }>(a<Omitted<Row, ['user']>>());
expectType<string>(a<SetAllValue<Row, '*.name'>>());
expectType<['a/b']>(a<ParsedPointer<'/a~1b'>>());
expectType<Row>(a<Flatten<Row, { depth: 1 }>>());
void pick(row, []);

// What only the strict entry may refuse
patchIn(a<Row | null>(), { id: 1 });
set(a<{ cache: false | { ttl: number } }>(), 'cache.ttl', 3);
set(a<any>(), 'a.b', get(a<unknown>(), 'a.b'));

// Wrappers, with the default of each further type argument
export const text = <T, const P extends string>(
  model: T,
  path: ValidPathTo<T, P, string>,
): string => toAccessor(path).get(model);
export const clear = <T, const P extends string>(model: T, path: WritablePathTo<T, P, string>): T =>
  toAccessor(path).set(model, '');
export const edit = <T, const C>(model: T, changes: ValidPatch<T, C>): T => patch(model, changes);
export const only = <T, const P extends readonly string[]>(
  model: T,
  list: ValidSelection<T, P, 'pick'>,
): Picked<T, P> => pick(model, list);
export const without = <T, const P extends readonly (string | readonly PropertyKey[])[]>(
  model: T,
  list: ValidSelection<T, P, 'omit'>,
): Omitted<T, P> => omit(model, list);
export const each = <T, const P extends string>(
  model: T,
  pattern: WritablePattern<T, P>,
  change: (value: Matched<T, P>) => SetAllValue<T, P>,
): T => updateAll(model, pattern, change);
export const below = accessorAt({ ...byHand, path: ['db', 'host'] }, []);
export const picker: (object: Row, list: ['id']) => { id: number } = pick;
export const picking: Parameters<typeof omit<Row, ['id']>> = [row, ['id']];
a<string[][]>().reduce<unknown>(omit, row);

// From here on: the release 45249b7.
const env = a<Record<string, string | undefined>>();

// Paths one by one
expectType<{ id: number }>(pick(row, 'id'));
expectType<{ id: number; user: { name: string } }>(pick(row, 'id', ['user.name']));
expectType<{ id: number }>(slash.omit(row, 'user/name', 'user'));
expectType<{ id?: number; user?: Row['user'] }>(pick(row, 'id', ...a<'user'[]>()));
expectType<unknown>(omit(row, a<string>()));

// Explicit type arguments
expectType<{ id: number }>(pick<Row, 'id'>(row, 'id'));
expectType<{ id: number }>(omit<Row, 'user.name', ['user']>(row, 'user.name', 'user'));
expectType<{ id: number }>(a<Picked<Row, [], { separator: '.' }, ['id']>>());
expectType<Config>(merge<Config, [{ port: 1 }]>(config, { port: 1 }));

// Layers
expectType<Config>(merge(config));
expectType<Config>(merge(config, { db: {} }, null, undefined, a<any>(), dynamic({ other: 1 })));
expectType<Config>(merge(config, ...a<Partial<Config>[]>()));
expectType<object & Dynamic>(fromEnv(config, env));
expectType<object & Dynamic>(fromEnv(a<any>(), env, { prefix: undefined, separator: '_' }));
expectType<Config>(merge(config, fromEnv(config, env, { prefix: 'APP' })));
export const configure = <const L>(layer: ValidLayer<Config, L>): Config => merge(config, layer);
export const loadEnv = <T extends object>(template: T): object & Dynamic => fromEnv(template, env);
export const envReader: (template: object, variables: object) => object = fromEnv;
export const envOptions: Parameters<typeof fromEnv>[2] = { prefix: 'APP' };

// A layer that was checked for a type also serves below a type parameter, and in a rest parameter.
export const overSubtype = <T extends Config, const L>(base: T, layer: ValidLayer<Config, L>): T =>
  merge(base, layer);
export const withLayers = <const L extends readonly unknown[]>(
  ...layers: { [I in keyof L]: ValidLayer<Config, L[I]> }
) => merge<Config, L>(config, ...layers);

// From here on: the release 9f7a5bd.

// Pairs, and secrets in files
expectType<object & Dynamic>(fromPairs(config, ['port=1']));
expectType<Config>(
  merge(config, fromPairs(a<any>(), a<Map<string, string>>(), { unknown: 'ignore' })),
);
expectType<object & Dynamic>(fromEnv(config, env, { readFile: (path) => path.trim() }));
export const pairReader: (shape: object, pairs: object) => object = fromPairs;
export const pairOptions: Parameters<typeof fromPairs>[2] = { unknown: undefined };

// Allow-lists, a hand-made one too
type Post = { title: string; rows: Row[]; prices: Record<string, number> };
const allow: AllowListFactory<Post> = allowPaths<Post>();
const allowed = allow('title', 'rows[*].id', 'prices.*');
expectType<'title' | `rows.${number}.id` | `prices.${string}`>(allowed.parse(a<unknown>()));
expectType<readonly ['title', 'rows[*].id', 'prices.*']>(allowed.paths);
expectType<string | number | undefined>(get(a<Post>(), allowed.parse('')));
expectType<'title'[]>(a<string[]>().filter(allow('title').has));
expectType<`rows.${number}.id`>(a<AllowedPath<'rows[*].id'>>());
expectType<'title'>(a<AllowedPattern<Post, 'title'>>());
export const listByHand: AllowList<'title'> = {
  paths: ['title'],
  has: (text): text is 'title' => text === 'title',
  parse: () => 'title',
};

// Changes
expectType<Change<Row>[]>(diff(row, row));
expectType<Change<Row>[]>(diff<Row>(row, row, { leaf: Array.isArray, equal: Object.is }));
expectType<'id' | 'user' | 'user.name'>(a<Change<Row>['path']>());
export const changesOf = <T extends object>(before: T, after: T): Change<T>[] =>
  diff(before, after);
export const nameIn = (change: Change<Row>): string | undefined =>
  change.path === 'user.name' ? change.value : undefined;
