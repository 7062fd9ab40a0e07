import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Escape } from '../syntax/escape.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { HasPattern } from '../types/keys.js';
import type { Declared } from '../types/narrow.js';
import type { FitsAll } from '../types/set-value.js';
import type { Genericity } from '../types/switch.js';
import type { Seen, Walk } from '../types/walk.js';
import type { BadPath, IfValid, Refusal, UnlessFaulty } from './bad-path.js';
import type { KeysToOffer } from './completions.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { TextOf } from './miss.js';
import type { Doubt } from './valid-path.js';
import type { CheckedFor, WritablePath } from './writable-path.js';

/**
 * `ValidPath`, for the paths at which a read gives a `Value`. Inside your function, `toAccessor`
 * reads it.
 *
 * @example
 * ```ts
 * const messages = { cart: { title: 'Your cart' } };
 *
 * function t<const Path extends string>(key: ValidPathTo<typeof messages, Path, string>): string {
 *   return toAccessor(key).get(messages);
 * }
 * t('cart.title'); // => 'Your cart'
 * t('cart'); // error: 'cart' holds another type
 * ```
 */
export type ValidPathTo<
  Schema,
  Path extends AnyPath,
  Value,
  Syntax extends SyntaxOptions = Dotted,
> = [Path] extends [unknown] ? PathTo<Schema, Path, Value, 'get', Syntax>[Genericity<Path>] : Path;

/**
 * `WritablePath`, for the paths that take a `Value` and give one or `undefined`. Inside your
 * function, `toAccessor` reads and writes it. With the `Operation` `'setIn'` it may be readonly.
 *
 * @example
 * ```ts
 * function shout<Model, const Path extends string>(model: Model, path: WritablePathTo<Model, Path, string>) {
 *   const field = toAccessor(path);
 *   return field.set(model, (field.get(model) ?? '').toUpperCase());
 * }
 * shout({ tags: ['a'], size: 1 }, 'tags.0'); // => { tags: ['A'], size: 1 }
 * shout({ tags: ['a'], size: 1 }, 'size'); // error: 'size' holds another type
 * ```
 */
export type WritablePathTo<
  Schema,
  Path extends AnyPath,
  Value,
  Operation extends 'set' | 'setIn' = 'set',
  Syntax extends SyntaxOptions = Dotted,
> =
  [Path] extends [unknown] ? PathTo<Schema, Path, Value, `${Operation}`, Syntax>[Genericity<Path>]
  : Path;

/**
 * The parameter type of `toAccessor`: a `ValidPathTo` if `Use` is `'get'`, else a `WritablePathTo`.
 *
 * @example
 * ```ts
 * type Name = PathForAccessor<{ name: string }, 'name', string, 'get'>; // is 'name'
 * ```
 */
export type PathForAccessor<
  Schema,
  Path extends AnyPath,
  Value,
  Use extends PathUse,
  Syntax extends SyntaxOptions = Dotted,
> =
  // The compiler matches this with either of the others branch by branch, and so infers all of it.
  [Path] extends [unknown] ? PathTo<Schema, Path, Value, Use, Syntax>[Genericity<Path>] : Path;

export type PathUse = 'get' | 'set' | 'setIn';

interface PathTo<
  in out Schema,
  in out Path extends AnyPath,
  in out Value,
  in out Use extends PathUse,
  in out Syntax extends SyntaxOptions,
> {
  concrete: Use extends 'set' | 'setIn' ?
    CheckWriteTo<Schema, Path, Value, Syntax, WritablePath<Schema, Path, Use, Syntax>>
  : CheckReadTo<Seen<Schema, Path, Syntax>, Path, Value, Syntax>;
  generic: Path &
    (Use extends 'set' | 'setIn' ?
      Gives<Schema, Value | undefined, Syntax> & Accepts<Value> & CheckedFor<Schema, Use>
    : Gives<Schema, Value, Syntax>);
}

// Inside a wrapper the path is unknown, but its caller has been checked for these.
interface Gives<Schema, Value, in out Syntax> {
  readonly '~gives': (schema: Schema, syntax: Syntax) => Value;
}

interface Accepts<in out Value> {
  readonly '~accepts': Value;
}

type CheckReadTo<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  Doubt<Schema, Path, Syntax> extends 0 ? UnlessFaulty<Path, NotGiven<Schema, Path, Value, Syntax>>
  : Explain<Schema, Path, Syntax>;

type CheckWriteTo<
  Schema,
  Path extends AnyPath,
  Value,
  Syntax extends SyntaxOptions,
  Checked,
> = IfValid<
  Path,
  Checked,
  UnlessFaulty<Path, NotHeld<Declared<Seen<Schema, Path, Syntax>>, Path, Value, Syntax>>
>;

type NotGiven<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsAssignable<Walk<Schema, Path, Syntax>['read'], Value> extends true ? never
  : OtherType<Walk<Schema, Path, Syntax>['read'], Path, Value, Syntax>;

type NotHeld<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsAssignable<Walk<Schema, Path, Syntax>['read'], Value | undefined> extends false ?
    OtherType<Walk<Schema, Path, Syntax>['read'], Path, Value | undefined, Syntax>
  : IsAssignable<Value, FitsAll<Schema, Path, Syntax>> extends true ? never
  : Refusal<`'${TextOf<Tokenize<Path, Syntax>>}' holds another type, which is too narrow for what may be written`>;

// In a tuple, a type parameter would defer the test even against itself.
type IsAssignable<From, To> = { type: From } extends { type: To } ? true : false;

type OtherType<Held, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ?
    Refusal<'this path is not known at compile time; wrap it in dynamic() to go unchecked'>
  : BadPath<
      `'${TextOf<Tokenize<Path, Syntax>>}' holds another type${Remedy<Held, Value>}`,
      Children<Held, Path, Syntax>
    >;

type Remedy<Held, Value> =
  [Exclude<Held, undefined>] extends [Value] ? ': it may be undefined'
  : [Exclude<Held, null | undefined>] extends [Value] ? ': it may be null'
  : [KeysToOffer<Held>] extends [never] ? ''
  : '; go on to one of its keys';

type Children<Held, Path, Syntax extends SyntaxOptions> =
  Path extends string ?
    HasPattern<Path> extends true ?
      never
    : `${Path}${Syntax['separator']}${Escape<`${KeysToOffer<Held>}`, Syntax>}`
  : never;
