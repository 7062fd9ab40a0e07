import type { Simplify } from 'type-fest';
import type { Field, Fields } from '../listing/path-values.js';
import type { Frame, PathsOptions, Survey } from '../listing/survey-levels.js';
import type { Dotted, SyntaxOptions } from '../path/path.js';
import type { List } from '../types/array-step.js';
import type { HasPattern } from '../types/keys.js';
import type { IsBareObject, Kind, Opaque } from '../types/kind.js';
import type { Unambiguous } from './overlapping-keys.js';

/**
 * What `flatten` returns. A key is optional if its leaf may be absent; a container that may be
 * empty or `null` has a key for that case.
 *
 * @example
 * ```ts
 * type Flat = Flatten<{ db: { port: number; tls?: { on: boolean } } }>; // is { 'db.port': number; 'db.tls.on'?: boolean | undefined }
 * ```
 */
export type Flatten<Schema, Syntax extends SyntaxOptions = Dotted> =
  Survey<Schema, PathsOptions, Syntax> extends infer Levels extends Frame ?
    FlatRecord<LeafFields<Fields<Schema, Levels, Syntax> | Beyond<Levels>>, Syntax['separator']>
  : never;

/** Where a type recurs or is just `object`, the listing stops and the data goes on. */
type Beyond<Level extends Frame> =
  Level extends unknown ?
    [Level['node']] extends [never] ? Field<`${Level['prefix']}${string}`>
    : true extends IsBareObject<Level['node']> ? Field<`${Level['prefix']}${string}`>
    : never
  : never;

interface LeafField<Path extends string = string, Value = unknown, Always = boolean> extends Field<
  Path,
  Value
> {
  always: Always;
  pattern: HasPattern<Path>;
}

type LeafFields<Each extends Field> =
  Each extends unknown ?
    'untyped' extends Kind<Each['value']> ? LeafField<Each['path'], Each['value'], false>
    : [Each['value']] extends [Opaque] ?
      LeafField<Each['path'], Each['value'], undefined extends Each['value'] ? false : true>
    : [AsLeaf<Each['value']>] extends [undefined] ? never
    : LeafField<Each['path'], AsLeaf<Each['value']>, false>
  : never;

/** The values of a type that `flatten` does not enter. */
type AsLeaf<Value> =
  Value extends Opaque ? Value
  : Value extends List ?
    [] extends Value ?
      Value
    : never
  : // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an object with no key
  {} extends Value ? Value
  : never;

type FlatRecord<All extends LeafField, Separator extends string> =
  [WithPattern<All>] extends [never] ? Properties<All>
  : [All] extends [{ pattern: true }] ? Signatures<Unambiguous<All, Separator>>
  : Properties<Exclude<All, { pattern: true }>> &
      Signatures<Unambiguous<WithPattern<All>, Separator>>;

type WithPattern<All> = Extract<All, { pattern: true }>;

type Properties<All extends LeafField> = Simplify<
  { [Each in All as Each['always'] extends true ? Each['path'] : never]: Each['value'] } & {
    [Each in All as Each['always'] extends true ? never : Each['path']]?: Each['value'];
  }
>;

type Signatures<All extends Field> = { [Each in All as Each['path']]: Each['value'] | undefined };
