// In a case, each «key» names the property «port», and nothing else that reads "port" does.

export const SCHEMA = `
export interface Db {
  /** Where it listens.
   * @deprecated use url */
  «port»: number;
  host?: string;
}
export interface Other { port: number; db: { port: number } }
export interface App {
  db: Db;
  spare?: Db | null;
  list: Db[];
  pair: [Other, Db];
  byName: Record<string, Db>;
  frozen: Readonly<Partial<Db>>;
  both: Db & { extra: 1 };
  'a.b': Db;
  other: Other;
  title: string;
}
export declare const app: App;
export declare const other: Other;
export declare const small: { one: Db; deep: { all: Db[]; when: Date } };
export declare const index: number;
export declare const name: string;
declare global { namespace JSX { interface Element { tag: 1 } } }
`;

export const HEADER = `import * as sp from 'surepath';
import { get, type Get, type Paths, type ValidPath } from 'surepath';
import { app, index, name, other, small, type App, type Db } from './schema.js';
`;

export const CASES = {
  reads: `get(app, 'db.«port»'); get(app, "db.«port»", 'port'); sp.getOrThrow(app, 'db.«port»'); sp.locate(app, 'db.«port»');
    sp.has(app, 'spare.«port»');`,
  changes: `sp.applyChanges(app, [{ op: 'replace', path: 'db.«port»', value: 2, previous: 1 }, { op: 'replace', path: 'title', value: 'db.port', previous: '' }]);
    sp.withSeparator('/').trySetIn(app, 'db/«port»', 1);`,
  assertPaths: `sp.assertPaths(app, ['title', 'spare.«port»', ['db', '«port»']]);`,
  writes: `sp.set(app, 'db.«port»', 1); sp.setIn(app, 'db.«port»', 1); sp.trySet(app, 'db.«port»', 1); sp.trySetIn(app, 'db.«port»', 1); sp.tryUpdateIn(app, ['list', 0, '«port»'], (n) => n); sp.set(app, 'title', 'db.port');
    sp.update(app, 'db.«port»', () => 1); sp.updateIn(app, 'db.«port»', () => 1); sp.unsetIn(app, 'frozen.«port»');
    declare const loose: Partial<Db>; sp.unset(loose, '«port»');`,
  'pick and omit': `sp.pick(app, 'db.«port»', 'list.*.«port»', ['spare.«port»']); sp.omit(app, ['db.«port»', ['list', '*', '«port»'], 'other.port']);`,
  patterns: `sp.getAll(app, 'list.*.«port»'); sp.findAll(small, '**.«port»'); sp.getAll(app, ['byName', '*', '«port»']);
    sp.updateAll(app, 'list[*].«port»', () => 1); sp.updateAllIn(small, 'deep.**.«port»', () => 1);
    declare const loose: Partial<Db>[]; sp.unsetAll(loose, '*.«port»');`,
  patches: `sp.patch(app, { 'db.«port»': 1, title: 'db.port' }); sp.patchIn(app.db, { «port»: 1 }); sp.patch(app, { [\`list.0.«port»\`]: 1 });`,
  'allow-lists': `sp.allowPaths<App>()('title', 'db.«port»', 'list[*].«port»', 'other.port'); const allow = sp.allowPaths<App>(); allow('byName.*.«port»');`,
  layers: `sp.merge(app, { db: { «port»: 1 }, other: { port: 1 } });`,
  config: `sp.loadConfig(app, { files: { 'a.json': { db: { «port»: 1 }, other: { port: 1 } } }, names: { PORT: 'db.«port»', port: 'other.port' } });
    declare const schema: { '~standard': { types?: { input: App; output: 1 } } }; sp.loadConfig(schema, { files: { a: { db: { «port»: 1 } } }, names: { P: 'db.«port»' } });
    sp.fromEnv(schema, {}, { names: { P: 'db.«port»' } }); sp.envNames(app, { names: { P: ['db', '«port»'] } });`,
  views: `const all = sp.view(app); all.get('db.«port»'); all.set('db.«port»', 1); all.at('db').update('«port»', () => 1);
    const { has, trySet } = all; has('db.«port»'); trySet('db.«port»', 1); all.at('other').get('port');`,
  accessors: `const field = sp.accessor<App>(); field('db.«port»'); sp.accessorAt(field('db'), '«port»'); sp.accessor<Db>()('«port»');`,
  'key lists': `get(app, ['db', '«port»']); get(app, ['list', index, '«port»']); get(app, ['byName', name, '«port»'] as const);
    get(app, ['a.b', '«port»']); get(app, ['pair', 1, '«port»']); get(app, ['pair', 0, 'port']); get(app, ['byName', 'port']);`,
  templates: `get(app, \`list.\${index}.«port»\`); get(app, \`list[\${index}].«port»\`); get(app, \`byName.\${name}.«port»\`); get(app, \`db.«port»\`);
    declare const which: 'db' | 'spare'; get(app, \`\${which}.«port»\`); const prefix = 'other.db'; get(app, \`\${prefix}.port\`);`,
  'brackets and escapes': String.raw`get(app, 'list[0].«port»'); get(app, 'db["«port»"]'); get(app, 'db[\'«port»\']'); get(app, 'db[«port»]');
    get(app, 'a\\.b.«port»'); get(app, '["a.b"].«port»'); get(app, 'list.-1.«port»'); get(app, '\u0064b.«port»'); get(app, 'byName.😀.«port»');`,
  separators: `const slash = sp.withSeparator('/'); slash.get(app, 'a.b/«port»'); slash.view(app).set('db/«port»', 1); slash.pick(app, 'title', 'db/«port»');
    slash.getAll(app, 'list/*/«port»'); slash.patch(app, { 'db/«port»': 1 }); const { get: env } = sp.withSeparator('__'); env(app, 'db__«port»');
    sp.withSeparator(',', { trim: true }).get(app, ' db , «port» ');`,
  'kinds of type': `get(app, 'pair.1.«port»'); get(app, 'pair.0.port'); get(app, 'byName.port.«port»'); get(app, 'frozen.«port»'); get(app, 'both.«port»');
    declare const picked: Pick<App, 'db'> | { none: 1 }; get(picked, 'db.«port»'); get(app, index ? 'db.«port»' : 'other.port');`,
  constraints: `export function read<T extends App>(given: T, part: Readonly<T>) { return [get(given, 'db.«port»'), get(part, 'db.«port»')]; }
    export class Service { db = app.db; read() { return get(this, 'db.«port»'); } }`,
  wrappers: `declare function setting<const P extends string>(path: ValidPath<App, P>): void; setting('db.«port»');
    declare function pluck<T, const P extends string>(rows: T[], path: ValidPath<T, P>): void; pluck(app.list, '«port»'); pluck([other], 'port');
    declare function inDb<T extends { db: object }, const P extends string>(all: T, path: ValidPath<T['db'], P>): void; inDb(app, '«port»'); inDb(other, 'port');
    declare function inPart<T, const P extends string>(all: T, path: ValidPath<Partial<T>, P>): void; inPart(app, 'db.«port»');
    declare function count<const P extends string>(path: sp.ValidPathTo<App, P, number>): void; count('db.«port»');
    declare function bump<T, const P extends string>(all: T, path: sp.WritablePathTo<T, P, number>): void; bump(app, 'db.«port»');
    type Named<P extends string> = ValidPath<App, P>; declare function named<const P extends string>(options: { path?: Named<P>; label?: string }): void;
    named({ path: 'db.«port»', label: 'db.port' });
    declare function bind<T>(all: T): <const P extends string>(...paths: ValidPath<T, P>[]) => void; bind(app)('db.«port»'); bind(other)('db.port');`,
  overloads: `declare function show(text: string): void; declare function show<const P extends string>(path: ValidPath<App, P>, or: 1): void;
    show('db.port'); show('db.«port»', 1);
    declare function log(kind: 1, text: string): void; declare function log<const P extends string>(kind: 2, path: ValidPath<App, P>): void;
    log(1, 'db.port'); log(2, 'db.«port»');`,
  classes: `declare class Config<T> { get<const P extends string>(path: ValidPath<T, P>): void; get<const P extends string>(path: ValidPath<T, P>, or: string): void; sort(path: Paths<T>): void }
    declare class Mine extends Config<App> {} new Config<App>().get('db.«port»'); new Mine().get('db.«port»', 'db.port'); new Mine().sort('db.«port»');
    declare class Field<T, const P extends string> { constructor(all: T, path: ValidPath<T, P>) } new Field(app, 'db.«port»');`,
  'JSX props': `declare function Input<T, const P extends string>(props: { of: T; name: ValidPath<T, P>; label?: string }): JSX.Element;
    interface SortProps<T> { rows: T[]; by: Paths<T> } declare function Sort<T>(props: SortProps<T>): JSX.Element;
    export const all = [<Input of={app} name="db.«port»" label="db.port" />, <Input of={app} name={'db.«port»'}></Input>, <Input of={other} name="db.port" />, <Sort rows={app.list} by="«port»" />];`,
  columns: `declare function table<T, const C extends readonly string[]>(rows: T[], columns: { [I in keyof C]: ValidPath<T, C[I] & string> }): void;
    table([app], ['title', 'db.«port»']);
    declare function grid<T, const C extends readonly string[]>(rows: T[], columns: { [I in keyof C]: { key: ValidPath<T, C[I] & string>; label: string } }): void;
    grid([app], [{ key: 'db.«port»', label: 'db.port' }]);`,
  'members of Paths': `export const one: Paths<App> = 'db.«port»'; export const many: readonly Paths<Db>[] = ['host', '«port»'];
    export const piped: Paths<App, { separator: '|' }> = 'db|«port»';
    interface Column<T> { key: Paths<T> } export const columns: Array<Column<App>> = [{ key: 'db.«port»' }];
    export const kept = ['db.«port»'] as const satisfies sp.PathsTo<App, number>[]; export const labels: Partial<Record<Paths<App>, string>> = { 'db.«port»': 'db.port' };
    declare function cell<T, P extends Paths<T>>(row: T, path: P): void; cell(app, 'db.«port»');
    export function chosen(path: Paths<App> = 'db.«port»'): Paths<App> { return name ? path : 'spare.«port»'; }`,
  'type arguments': `export type A = Get<App, 'db.«port»' | 'other.port'>; export type B = sp.SetValue<App, ['db', '«port»']>; export type C = sp.Picked<App, ['list.*.«port»']>;
    export type D = Get<App, 'db/«port»', { separator: '/' }>; export type E = Get<App, \`list.\${number}.«port»\`>; export type F = Exclude<'db.port', App>;`,
  'strings that only look alike': `get(app, 'db.«port»'); get(other, 'db.port'); get(app, sp.dynamic('db.port')); sp.parsePath('db.port'); // 'db.port'
    { type ValidPath<_, P> = P; const get = <T, P extends string>(_: T, path: ValidPath<T, P>) => path; get(app, 'db.port'); }`,
};

export const JAVASCRIPT = `import { get } from 'surepath';
import { app } from './schema.js';
/** @template {string} P
 * @param {import('surepath').ValidPath<import('./schema.js').App, P>} path */
const setting = (path) => get(app, path);
get(app, 'db.«port»');
setting('db.«port»');
/** @type {import('surepath').Paths<import('./schema.js').App>} */
export const kept = 'db.«port»';
`;

/** The text without its marks, and where they were. */
export function unmark(file, marked) {
  const spans = [];
  const text = marked.replace(/«(.*?)»/g, (_, key, at) => {
    const start = at - 2 * spans.length;
    spans.push({ file, start, end: start + key.length });
    return key;
  });
  return { text, spans };
}
