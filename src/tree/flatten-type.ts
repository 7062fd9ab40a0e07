import type { Simplify } from 'type-fest';
import type { Dotted, SyntaxOptions } from '../syntax/path.js';
import type { List } from '../types/array-step.js';
import type { Kind, Opaque } from '../types/kind.js';
import type { Field, Fields } from './fields.js';
import type { Frame, PathsOptions, Survey } from './survey.js';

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
    FlatRecord<Fields<Schema, Levels, Syntax> | Beyond<Levels>>
  : never;

/** Where a type recurs, the listing stops and the data goes on. */
type Beyond<Level> =
  Level extends { node: never; prefix: infer Prefix extends string } ? Field<`${Prefix}${string}`>
  : never;

type FlatRecord<All extends Field> = Simplify<
  { [Each in All as Presence<Each> extends 'always' ? Each['path'] : never]: Each['value'] } & {
    [Each in All as Presence<Each> extends 'maybe' ? Each['path'] : never]?: AsLeaf<Each['value']>;
  }
>;

type Presence<Each extends Field, Value = Each['value']> =
  'untyped' extends Kind<Value> ? 'maybe'
  : [Value] extends [Opaque] ?
    undefined extends Value ?
      'maybe'
    : 'always'
  : [AsLeaf<Value>] extends [undefined] ? 'never'
  : // `a.${string}` also matches the paths below it, and must not give them the type of an empty container.
  `${Each['path']}.key` extends Each['path'] ?
    [Extract<Value, Opaque>] extends [undefined] ?
      'never'
    : 'maybe'
  : 'maybe';

/** The values of a type that `flatten` does not enter. */
type AsLeaf<Value> =
  Value extends Opaque ? Value
  : Kind<Value> extends 'untyped' ? Value
  : Value extends List ?
    [] extends Value ?
      Value
    : never
  : object extends Value ? Value
  : never;
