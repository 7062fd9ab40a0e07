import type { CopyWith, InPlaceWith, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { PathForAccessor, PathUse } from '../types/check/path-to.js';
import type {
  AlsoInferring,
  SetValue,
  UpdaterFor,
  UpdaterOfPresent,
} from '../types/check/set-value.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { IssuePath } from '../core/convert/field-name.js';
import type { FlatOptions, WithFlatOptions } from '../flat/flat-options.js';
import type { Flatten } from '../flat/flatten-type.js';
import type { UnflattenOptions } from '../flat/unflatten.js';
import type { AnyFallback, OrFallback } from '../types/infer/fallback.js';
import type { Get, Present } from '../types/infer/get.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { Having, HavingValues } from '../types/narrow/narrow.js';
import type { PatchPaths, ValidPatch } from '../write/patch/valid-patch.js';
import type { AnyPath, PathArgument, SyntaxOptions } from '../core/path/path.js';
import type { Matched } from '../wildcards/search/matched.js';
import type { ValidPattern } from '../wildcards/search/valid-pattern.js';
import type { ValidPaths } from '../read/assert-paths.js';
import type { Located } from '../read/locate.js';
import type { WithLeafOption, LeafOption } from '../read/options.js';
import type { Omitted } from '../wildcards/select/omitted.js';
import type { Picked } from '../wildcards/select/picked.js';
import type { MoreSelectors, Selector } from '../wildcards/select/selectors.js';
import type { Selections } from '../wildcards/select/valid-selection.js';
import type { ParsedKeys } from '../core/syntax/parse-path.js';
import type { UpdaterForAll, UpdaterForCopy } from '../wildcards/write/set-all-value.js';
import type { WritablePattern } from '../wildcards/write/writable-pattern.js';
import type { AccessorFactory, AccessorPath } from './accessor.js';
import type { AccessorBelow, BaseAccessor } from './accessor-below.js';
import type { AccessorFor } from './to-accessor.js';
import type { RootRefusal, View } from './view-type.js';

/**
 * What `withSeparator` returns: the functions that take or give a path, in another syntax.
 *
 * @example
 * ```ts
 * // TypeScript narrows through `assertPaths` only on a name with an explicit type.
 * const slash: PathFunctions<{ separator: '/' }> = withSeparator('/');
 * const config: { db?: { port: number } } = { db: { port: 5432 } };
 * slash.assertPaths(config, ['db/port']);
 * config.db.port; // => 5432
 * ```
 */
export interface PathFunctions<in out Syntax extends SyntaxOptions> {
  readonly get: {
    <Schema, const Path extends PathArgument>(
      object: Schema,
      path: ValidPath<Schema, Path, Syntax>,
    ): Get<Schema, Path, Syntax>;
    <Schema, const Path extends PathArgument, Fallback extends AnyFallback>(
      object: Schema,
      path: ValidPath<Schema, Path, Syntax>,
      fallback: Fallback,
    ): OrFallback<Get<Schema, Path, Syntax>, Fallback>;
  };
  readonly getOrThrow: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: ValidPath<Schema, Path, Syntax>,
  ) => Exclude<Get<Schema, Path, Syntax>, undefined>;
  readonly has: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: ValidPath<Schema, Path, Syntax>,
  ) => object is Having<Schema, Path, Syntax>;
  readonly locate: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: ValidPath<Schema, Path, Syntax>,
  ) => Located<Present<Schema, Path, Syntax>>;
  readonly assertPaths: <Schema, const Paths extends readonly AnyPath[]>(
    object: Schema,
    paths: ValidPaths<Schema, Paths, Syntax>,
  ) => asserts object is Schema & HavingValues<Schema, Paths, Syntax>;

  readonly set: <
    Schema,
    const Path extends PathArgument,
    const Options extends WriteOptions = WriteOptions,
  >(
    object: Schema,
    path: Advice<Path> & WritablePath<Schema, Path, InPlaceWith<Options>, Syntax>,
    value: SetValue<Schema, Path, Syntax>,
    options?: Options,
  ) => Schema;
  readonly setIn: <
    Schema,
    const Path extends PathArgument,
    Value = unknown,
    const Options extends WriteOptions = WriteOptions,
  >(
    object: Schema,
    path: Advice<Path, 'setIn'> & WritablePath<Schema, Path, CopyWith<Options>, Syntax>,
    value: AlsoInferring<SetValue<Schema, Path, Syntax>, Value>,
    options?: Options,
  ) => Copied<Schema, Path, [Value], Syntax>;
  readonly trySet: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: Advice<Path, 'trySet'> & WritablePath<Schema, Path, 'trySet', Syntax>,
    value: SetValue<Schema, Path, Syntax>,
  ) => boolean;
  readonly trySetIn: <Schema, const Path extends PathArgument, Value = unknown>(
    object: Schema,
    path: Advice<Path, 'trySetIn'> & WritablePath<Schema, Path, 'trySetIn', Syntax>,
    value: AlsoInferring<SetValue<Schema, Path, Syntax>, Value>,
  ) => Copied<Schema, Path, [Value], Syntax>;
  readonly tryUpdateIn: <Schema, const Path extends PathArgument, Value = unknown>(
    object: Schema,
    path: Advice<Path, 'tryUpdateIn'> & WritablePath<Schema, Path, 'tryUpdateIn', Syntax>,
    updater: AlsoInferring<
      UpdaterOfPresent<Schema, Path, Syntax>,
      Value,
      (current: never) => Value
    >,
  ) => Copied<Schema, Path, [Value], Syntax>;
  readonly update: <
    Schema,
    const Path extends PathArgument,
    const Options extends WriteOptions = WriteOptions,
  >(
    object: Schema,
    path: Advice<Path> & WritablePath<Schema, Path, InPlaceWith<Options>, Syntax>,
    updater: UpdaterFor<Schema, Path, Syntax>,
    options?: Options,
  ) => Schema;
  readonly updateIn: <
    Schema,
    const Path extends PathArgument,
    Value = unknown,
    const Options extends WriteOptions = WriteOptions,
  >(
    object: Schema,
    path: Advice<Path, 'setIn'> & WritablePath<Schema, Path, CopyWith<Options>, Syntax>,
    updater: AlsoInferring<UpdaterFor<Schema, Path, Syntax>, Value, (current: never) => Value>,
    options?: Options,
  ) => Copied<Schema, Path, [Value], Syntax>;
  readonly unset: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: Advice<Path, 'unset'> & WritablePath<Schema, Path, 'unset', Syntax>,
  ) => boolean;
  readonly unsetIn: <Schema, const Path extends PathArgument>(
    object: Schema,
    path: Advice<Path, 'unsetIn'> & WritablePath<Schema, Path, 'unsetIn', Syntax>,
  ) => Copied<Schema, Path, [], Syntax>;

  readonly paths: <
    Schema extends object,
    Leaf = never,
    const Depth extends number = never,
    Position extends number = number,
  >(
    object: Schema,
    options?: FlatOptions<Leaf, Depth, Position>,
  ) => Extract<keyof Flatten<Schema, WithFlatOptions<Syntax, Leaf, Depth>>, string>[];
  readonly flatten: <
    Schema extends object,
    Leaf = never,
    const Depth extends number = never,
    Position extends number = number,
  >(
    object: Schema,
    options?: FlatOptions<Leaf, Depth, Position>,
  ) => Flatten<Schema, WithFlatOptions<Syntax, Leaf, Depth>>;
  readonly unflatten: <Position extends number = number>(
    flat: object,
    options?: UnflattenOptions<Position>,
  ) => Record<string, unknown>;
  readonly getAll: <Schema, const Pattern extends PathArgument, Leaf = never>(
    object: Schema,
    pattern: ValidPattern<Schema, Pattern, WithLeafOption<Syntax, Leaf>>,
    options?: LeafOption<Leaf>,
  ) => Matched<Schema, Pattern, WithLeafOption<Syntax, Leaf>>[];
  readonly findAll: <Schema, const Pattern extends PathArgument, Leaf = never>(
    object: Schema,
    pattern: ValidPattern<Schema, Pattern, WithLeafOption<Syntax, Leaf>>,
    options?: LeafOption<Leaf>,
  ) => { path: string; value: Matched<Schema, Pattern, WithLeafOption<Syntax, Leaf>> }[];

  readonly patch: <Schema, const Changes, const Options extends WriteOptions = WriteOptions>(
    object: Schema,
    changes: ValidPatch<Schema, Changes, InPlaceWith<Options>, Syntax>,
    options?: Options,
  ) => Schema;
  readonly patchIn: <Schema, const Changes, const Options extends WriteOptions = WriteOptions>(
    object: Schema,
    changes: ValidPatch<Schema, Changes, CopyWith<Options>, Syntax>,
    options?: Options,
  ) => Copied<Schema, PatchPaths<Changes>, [unknown], Syntax>;
  readonly pick: <
    Schema,
    const Paths extends Selector,
    const More extends MoreSelectors = [],
    Trigger = true,
  >(
    object: Schema,
    ...paths: Selections<Schema, Paths, More, 'pick', Syntax, Trigger>
  ) => Picked<Schema, Paths, Syntax, More>;
  readonly omit: <
    Schema,
    const Paths extends Selector,
    const More extends MoreSelectors = [],
    Trigger = true,
  >(
    object: Schema,
    ...paths: Selections<Schema, Paths, More, 'omit', Syntax, Trigger>
  ) => Omitted<Schema, Paths, Syntax, More>;
  readonly updateAll: <Schema, const Pattern extends PathArgument>(
    object: Schema,
    pattern: WritablePattern<Schema, Pattern, 'set', Syntax>,
    updater: UpdaterForAll<Schema, Pattern, Syntax>,
  ) => Schema;
  readonly updateAllIn: <Schema, const Pattern extends PathArgument>(
    object: Schema,
    pattern: WritablePattern<Schema, Pattern, 'setIn', Syntax>,
    updater: UpdaterForCopy<Schema, Pattern, Syntax>,
  ) => Copied<Schema, string, []>;
  readonly unsetAll: <Schema, const Pattern extends PathArgument>(
    object: Schema,
    pattern: WritablePattern<Schema, Pattern, 'unset', Syntax>,
  ) => number;

  readonly toAccessor: <
    Schema,
    const Path extends PathArgument,
    Value,
    Use extends PathUse = 'get',
  >(
    path: PathForAccessor<Schema, Path, Value, Use, Syntax>,
  ) => AccessorFor<Schema, Value, Use, AccessorPath<Path, Syntax>>;
  readonly accessorAt: <
    Schema,
    Value,
    Written,
    const Path extends PathArgument,
    BasePath extends AnyPath = AnyPath,
    IsNeverCreated = false,
  >(
    base: BaseAccessor<Schema, Value, Written, BasePath, IsNeverCreated>,
    path: ValidPath<Value, Path, Syntax>,
  ) => AccessorBelow<Schema, Value, Written, BasePath, IsNeverCreated, Path, Syntax>;
  readonly fieldName: (path?: IssuePath) => string;
  readonly formatPointer: (path: AnyPath) => string;
  readonly view: <Schema, Trigger = true>(
    object: Schema,
  ) => View<Schema, Syntax, RootRefusal<Schema, Trigger>>;
  readonly accessor: <Schema>() => AccessorFactory<Schema, Syntax>;
  readonly parsePath: <Path extends AnyPath>(path: Path) => ParsedKeys<Path>;
  readonly formatPath: (path: AnyPath) => string;
}
