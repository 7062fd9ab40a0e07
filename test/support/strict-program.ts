// One program for what would go unchecked or throw. Each case is an accepted call, and a neighbour
// that the strict entry refuses, with what the error must say. Most are refused without it too.
const WIDE = 'name its keys, as in [key], or wrap it in dynamic()';
const UNTYPED = 'give it a type, or wrap the path in dynamic()';
const NULL_ROOT = 'may be null or undefined; narrow it first, or use trySet';
const LEAF = "the parent of 'ttl' may be a primitive or another leaf; use trySet";

const PRELUDE = `
import { accessor, accessorAt, allowPaths, assertPaths, dynamic, findAll, get, getAll, getOrThrow, has, locate, merge, omit, parsePointer, patch, patchIn, pick, set, setIn, toAccessor, trySet, unset, unsetAll, unsetIn, update, updateAll, updateAllIn, updateIn, view, withSeparator } from 'surepath';
import type { Get, Paths, SetValue, ValidPatch, ValidPath, ValidPathTo, ValidPattern, ValidSelection, WritablePath, WritablePathTo, WritablePattern } from 'surepath';
interface App { db: { host?: string }; rows: { n: number }[]; flags: Record<string, boolean>; legacy: any; cache: false | { ttl: number }; mail?: { from: string } }
declare const app: App, maybe: App | null, loose: any, unseen: unknown, bag: Record<string, unknown>;
declare const text: string, texts: string[], index: number;
declare function read<T, const P extends string>(object: T, path: ValidPath<T, P>): Get<T, P>;
declare function write<T, const P extends string>(object: T, path: WritablePath<T, P>, value: SetValue<T, P>): void;
declare function readTo<T, const P extends string>(object: T, path: ValidPathTo<T, P, unknown>): void;
declare function writeTo<T, const P extends string>(object: T, path: WritablePathTo<T, P, any>): void;
declare function search<T, const P extends string>(object: T, path: ValidPattern<T, P>): void;
declare function change<T, const P extends string>(object: T, path: WritablePattern<T, P>): void;
declare function select<T, const P extends readonly string[]>(object: T, paths: ValidSelection<T, P, 'pick'>): void;
declare function edit<T, const C>(object: T, changes: ValidPatch<T, C>): void;
declare class Settings<T = any> { get<const P extends string>(path: ValidPath<T, P>): Get<T, P> }
type Column<P extends string = string> = { key: ValidPath<App, P> };
declare function Cell<const P extends string>(props: Column<P>): null;
declare function memo<C extends (props: any) => null>(component: C): (props: Parameters<C>[0]) => null;
const dots = withSeparator('.', { trim: true });
`.trim();

// `@` is the object and `%` the path.
const READS = [
  ...['get', 'getOrThrow', 'has', 'locate', 'getAll', 'findAll', 'pick', 'omit'].flatMap((name) => [
    `${name}(@, %)`,
    `dots.${name}(@, %)`,
  ]),
  'pick(@, [%])',
  'omit(@, [], %)',
  '((copy: typeof @) => assertPaths(copy, [%]))',
  ...['get', 'getOrThrow', 'has', 'at'].map((name) => `view(@).${name}(%)`),
  'accessor<typeof @>()(%)',
  "accessorAt(accessor<{ inner: typeof @ }>()('inner'), %)",
  'read(@, %)',
  'search(@, %)',
  'select(@, [%])',
];
const THROWING_WRITES = [
  ...['set', 'setIn'].flatMap((name) => [`${name}(@, %, null!)`, `dots.${name}(@, %, null!)`]),
  ...['update', 'updateIn'].map((name) => `${name}(@, %, () => null!)`),
  'view(@).set(%, null!)',
  'view(@).update(%, () => null!)',
  'write(@, %, null!)',
  'writeTo(@, %)',
];
const SAFE_WRITES = [
  'trySet(@, %, null!)',
  'view(@).trySet(%, null!)',
  'view(@).unset(%)',
  ...['unset', 'unsetIn', 'unsetAll', 'change'].map((name) => `${name}(@, %)`),
  ...['updateAll', 'updateAllIn'].map((name) => `${name}(@, %, () => null!)`),
];
const PATCHES = ['patch', 'patchIn', 'dots.patch', 'edit'].map((name) => `${name}(@, { %: # })`);

const VALUES = { "'db.host'": "''", "'mail.from'": "''", "'cache'": 'false', "'cache.ttl'": '1' };
const fill = (call, object, path) =>
  call.replace('@', object).replace('%', path).replace('#', VALUES[path]);
const pair = (calls, accepted, refused, message) =>
  calls.map((call) => [fill(call, ...accepted), fill(call, ...refused), message]);
const WRITES = [...THROWING_WRITES, ...SAFE_WRITES];
const HOST = "'db.host'";

const CASES = [
  ...pair(READS, ['app', HOST], ['app', 'text'], WIDE),
  ...pair(READS, ['app', 'dynamic(text)'], ['loose', HOST], UNTYPED),
  ...pair([...READS, 'readTo(@, %)'], ['unseen', `dynamic(${HOST})`], ['unseen', HOST], UNTYPED),
  ...pair(WRITES, ['app', HOST], ['loose', HOST], UNTYPED),
  ...pair(
    WRITES.filter((call) => !call.startsWith('writeTo')),
    ['bag', 'dynamic(text)'],
    ['bag', 'text'],
    WIDE,
  ),
  ...pair([...THROWING_WRITES, ...PATCHES], ['app', "'mail.from'"], ['maybe', HOST], NULL_ROOT),
  ...pair([...THROWING_WRITES, ...PATCHES], ['app', "'cache'"], ['app', "'cache.ttl'"], LEAF),
  ...pair(PATCHES, ['app', HOST], ['loose', HOST], UNTYPED),
  ...[...SAFE_WRITES, ...READS].map((call) => [fill(call, 'maybe', HOST)]),

  ["trySet(app, 'cache.ttl', 1)", "accessor<App>()('cache.ttl').set(app, 1)", LEAF],
  ["view(app).at('mail').set('from', '')", "view(app).at('cache').set('ttl', 1)", LEAF],
  [
    "accessorAt(accessor<App>()('mail'), 'from').set(app, '')",
    "view(maybe).at('db').set('host', '')",
    NULL_ROOT,
  ],
  ['get(app, allowPaths<App>()(dynamic(text)).parse(text))', 'allowPaths<App>()(text)', WIDE],
  ["setIn(app, allowPaths<App>()('rows[*].n').parse(text), 1)", "allowPaths()('rows')", UNTYPED],
  ["pick(app, texts.map(allowPaths<App>()('db.host', 'flags.*').parse))"],
  ["get(app, ['flags', text])", 'get(app, texts)', WIDE],
  ['get(app, `rows.${index}.n`)', 'get(app, text as string | readonly PropertyKey[])', WIDE],
  ["get(app, parsePointer('/db'))", 'get(app, parsePointer(text))', WIDE],
  ['pick(app, dynamic(texts))', 'pick(app, texts)', WIDE],
  ['omit(app, [] as Paths<App, { depth: 1 }>[])', 'omit(app, texts)', WIDE],
  [
    '((copy: App) => assertPaths(copy, texts.map(dynamic)))',
    '((copy: App) => assertPaths(copy, texts))',
    WIDE,
  ],
  ['merge(loose, dynamic({ a: 1 }))', 'merge(loose, { a: 1 })', 'wrap the layer in dynamic()'],
  ['patch(bag, dynamic(bag))', 'patch(bag, bag)', 'wrap the changes in dynamic()'],
  ['patch(app, dynamic(loose))', 'patch(app, loose)', "'never'"],
  ['get(app, dynamic(loose))', 'get(app, loose)', "'never'"],
  ["get(app, 'legacy.any.thing')"],
  ["set(app, 'flags.anything', true)"],
  ["getAll(app, '**.tokne')"],

  // The traps
  ["get(app, ({ key: 'db' } as const).key)", "get(app, { key: 'bd' }.key)", WIDE],
  ["({ key: 'db' }) satisfies Column<'db'>", "({ key: 'bd' }) satisfies Column", WIDE],
  ["(memo(Cell) as typeof Cell)({ key: 'db' })", "memo(Cell)({ key: 'bd' })", WIDE],
  ["new Settings<App>().get('db.host')", "new Settings<App>().get<string>('db.hots')", WIDE],
  ["new Settings<App>().get('db')", "new Settings().get('db.hots')", UNTYPED],
  ['read(app, `rows.${index}.n`)', "read(app, 'rows.' + index + '.nmae')", WIDE],

  // Generic code
  [
    '<const P extends string>(path: ValidPath<App, P>) => get(app, path)',
    '<P extends string>(path: P) => get(app, path)',
    'ValidPath<App, P',
  ],
  [
    '<T, const P extends string>(row: T, path: ValidPattern<T, P>) => getAll(row, path)',
    '<T, P extends string>(row: T, path: P) => getAll(row, path)',
    'ValidPattern<T, P',
  ],
  [
    "<T, const P extends readonly string[]>(row: T, paths: ValidSelection<T, P, 'pick'>) => pick(row, paths)",
    '<T, P extends readonly string[]>(row: T, paths: P) => pick(row, paths)',
    'ValidSelection<T, P',
  ],
  [
    "<T extends App>(row: T) => [get(row, 'db.host'), set(row, 'db.host', ''), view(row).set('db.host', '')]",
    "<T,>(row: T) => get(row, 'db.host')",
    UNTYPED,
  ],
  [
    '<T, K extends keyof T & string>(row: T, key: K) => [get(row, key), get(row, [key]), pick(row, [key])]',
  ],
  [
    '<T, P extends Paths<T>>(row: T, path: P, other: Paths<T>) => [get(row, path), get(row, other)]',
  ],
  ["<P extends 'db' | 'rows'>(path: P) => [get(app, path), getAll(app, path), pick(app, path)]"],
  [
    '<T, const P extends string>(row: T | undefined, path: ValidPath<T, P>) => [get(row, path), getAll(row, path), pick(row, [path])]',
  ],
  [
    '<T, const P extends string>(row: T, path: WritablePath<T, P>, value: SetValue<T, P>) => [get(row, path), setIn(row, path, value)]',
  ],
  [
    '<const P extends string>(path: WritablePath<App, P>, value: SetValue<App, P>) => view(app).set(path, value)',
  ],
  [
    '<T, const P extends string>(row: T, path: WritablePath<T, P>, value: SetValue<T, P>) => view(row).set(path, value)',
  ],
  [
    '<T, const P extends string>(row: T, path: ValidPathTo<T, P, string>) => [get(row, path), toAccessor(path).get(row)]',
  ],
  ['<P extends string>(path: P) => get(app, dynamic(path))'],
];

const lines = [
  ...PRELUDE.split('\n'),
  ...CASES.flatMap(([accepted, refused]) => [`${accepted};`, `${refused ?? ''};`]),
];

export const STRICT_PROGRAM = lines.join('\n');

/** The errors of the program under the strict entry, as the line's code and what its message says. */
export const STRICT_ERRORS = CASES.filter(([, refused]) => refused).map(([, refused, message]) => [
  `${refused};`,
  message,
]);

/** Those that stay without the entry: all but the ones about an untyped object or path. */
export const DEFAULT_ERRORS = STRICT_ERRORS.filter(
  ([code, message]) => message !== UNTYPED && !/\b(loose|bag)\b/.test(code),
);

/** The compiler's errors in the form of `STRICT_ERRORS`. */
export function describeErrors(errors) {
  return errors.map(({ line, text }) => {
    const [, message] = STRICT_ERRORS.find(([code]) => code === lines[line - 1]) ?? [];
    const [headline] = text.split('\n');
    return [lines[line - 1], message && headline.includes(message) ? message : text];
  });
}
