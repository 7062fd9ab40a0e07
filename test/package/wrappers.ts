// A library's own exports, with inferred types. Its declarations must be possible to emit.
import * as surepath from 'surepath';
import type { SetValue, ValidPath, ValidPattern, WritablePath } from 'surepath';

const config: { db?: { port: number }; readonly id: string } = { id: 'a' };
type Config = typeof config;

export const setting = <const P extends string>(path: ValidPath<Config, P>) =>
  surepath.get(config, path);
export const settingOr = <const P extends string, F extends string | number>(
  path: ValidPath<Config, P>,
  fallback: F,
) => surepath.get(config, path, fallback);
export const pluck = <T, const P extends string>(row: T, path: ValidPath<T, P>) =>
  surepath.getOrThrow(row, path);
export const where = <T, const P extends string>(row: T, path: ValidPath<T, P>) =>
  surepath.locate(row, path);
export const put = <T, const P extends string>(
  row: T,
  path: WritablePath<T, P>,
  value: SetValue<T, P>,
) => surepath.set(row, path, value);
export const every = <T, const P extends string>(row: T, pattern: ValidPattern<T, P>) =>
  surepath.findAll(row, pattern);
export const column = <T, const P extends string>(path: ValidPath<T, P>) =>
  surepath.accessor<T>()(path);
export const scope = <T, const P extends string>(row: T, path: ValidPath<T, P>) =>
  surepath.view(row).at(path);
export const flat = <T extends object>(row: T) =>
  [surepath.flatten(row), surepath.paths(row)] as const;
export const columns = <T>(row: T, path: surepath.Paths<T>) =>
  [path, surepath.get(row, path)] as const;
export const keys = <P extends string>(path: P) =>
  [surepath.parsePath(path), surepath.dynamic(path)] as const;
export const revision = <T extends { meta: { rev: number } }>(doc: T) =>
  surepath.get(doc, 'meta.rev');

export const narrowed = surepath.has(config, 'db.port') ? config : undefined;
export const db = surepath.view(config).at('db');
export const field = surepath.accessor<Config>();
export const id = field('id');
export const slash = surepath.withSeparator('/');
export const { get, has, assertPaths, set, update, updateIn, flatten, view } = slash;
export const { at, get: read, set: write, update: change } = db;

type Doc = { a: { b?: number }; nick?: string };
export const inner = <T extends Doc>(doc: T) => surepath.view(doc).at('a');
export const innerField = <T extends Doc>() => surepath.accessor<T>()('a');
export const nestedField = <T extends Doc>() => surepath.accessor<{ doc: T }>()('doc.a');
export const inPart = <T extends Doc>(props: { doc: Partial<T> }) =>
  surepath.get(props, 'doc.a.b', 0);
export const matches = <T extends Doc>(docs: T[]) => surepath.getAll(docs, '*.a.b');
export const copy = <T extends Doc>(doc: T) =>
  surepath.unsetIn(surepath.setIn(doc, 'a.b', 1), 'nick');
export const named = <T extends Doc>(doc: T) => (surepath.has(doc, 'nick') ? doc : undefined);
export const checked = <T extends Doc>(doc: T) => {
  surepath.assertPaths(doc, ['a.b', 'nick']);
  return doc;
};
export const listed = <T>(path: surepath.Paths<{ id: string; data: T }>) => [path];
export const loosened = (doc: Doc) =>
  surepath.has(doc, 'a.b') ? surepath.unsetIn(doc, 'a.b') : undefined;
export const { setIn, unsetIn, getAll } = slash;

export const {
  patch,
  patchIn,
  pick,
  omit,
  updateAll,
  updateAllIn,
  unsetAll,
  toAccessor,
  accessorAt,
} = slash;
export const text = <T, const P extends string>(path: surepath.ValidPathTo<T, P, string>) =>
  surepath.toAccessor(path);
export const input = <T, const P extends string>(path: surepath.WritablePathTo<T, P, string>) =>
  surepath.toAccessor(path);
export const below = <T, V, const P extends string>(
  base: surepath.Accessor<T, V>,
  path: ValidPath<V, P>,
) => surepath.accessorAt(base, path);
export const belowDoc = <T, V extends Doc>(base: surepath.Accessor<T, V>) =>
  surepath.accessorAt(base, 'a.b');
export const edit = <T, const C>(row: T, changes: surepath.ValidPatch<T, C>) =>
  surepath.patchIn(row, changes);
export const editConfig = <const C>(changes: surepath.ValidPatch<Config, C>) =>
  surepath.patchIn(config, changes);
export const only = <T, const P extends readonly string[]>(
  row: T,
  paths: surepath.ValidSelection<T, P, 'pick'>,
) => surepath.pick(row, paths);
export const smaller = <T extends Doc>(doc: T) =>
  [surepath.pick(doc, ['a.b']), surepath.omit(doc, ['**.b'])] as const;
export const masked = <T extends Doc>(doc: T) => surepath.updateAllIn(doc, '**.b', () => 0);
export const safe = [
  surepath.pick(config, ['db.port']),
  surepath.omit(config, ['**.port']),
] as const;
export interface Tree {
  secret: string;
  below: Tree[];
  next?: Tree;
}
export const open = (tree: Tree) => surepath.omit(tree, ['**.secret']);
export const pointed = <P extends string>(pointer: P) => surepath.parsePointer(pointer);
export const rebound = [surepath.parsePointer, surepath.dynamic, surepath.fieldName] as const;
export const shallow = <T extends object, L>(row: T, leaf: (value: unknown) => value is L) =>
  [
    surepath.flatten(row, { depth: 2, leaf }),
    surepath.getAll(row, surepath.dynamic(['*']), { leaf }),
  ] as const;
export const { paths, unflatten, findAll } = slash;
type Json = string | Json[] | { [key: string]: Json };
export const openJson = (json: { args: Json; pw: 1 }, hidden: '**.pw'[]) =>
  [surepath.omit(json, '**.pw').args, surepath.omit(json, hidden)] as const;
export const some = <T, K extends keyof T & string>(row: T, keys: K[]) => surepath.pick(row, keys);
export const layered = <T extends object, const L>(base: T, layer: surepath.ValidLayer<T, L>) =>
  [surepath.merge(base, layer), surepath.fromEnv(base, {}), surepath.envNames(base)] as const;

export const allow = surepath.allowPaths<Config>();
export const allowed = allow('db.port', 'id');
export const allowOne = <T, const P extends string>(pattern: surepath.AllowedPattern<T, P>) =>
  surepath.allowPaths<T>()(pattern).parse;
export const changes = surepath.diff(config, config).filter(({ op }) => op === 'add');
export const changesOf = <T extends object>(before: T, after: T) => surepath.diff(before, after);
export const picking = surepath.pick<Config, 'id'>;
export const setPort = surepath.set<Config, 'db.port'>;
