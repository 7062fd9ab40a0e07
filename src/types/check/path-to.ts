import type { FastGet } from '../infer/fast-get.js';
import type { FastOrFull } from '../infer/fast-path.js';
import type { ApparentIfGeneric } from '../infer/walk.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { IsAssignable } from '../quirks/is-assignable.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { Unmeasured } from '../quirks/unmeasured.js';
import type { IfCheckable, CheckedByCaller } from './unchecked.js';
import type { SetOperation } from './operations.js';
import type { CheckReadTo, CheckWriteTo } from './value-rules.js';
import type { CheckedFor, WritablePath } from './writable-path.js';

/**
 * A `ValidPath` that must lead to a `Value`. Inside your function, read it with `toAccessor`.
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
> =
  [Path] extends [OnceKnown] ? PathToCases<Schema, Path, Value, 'get', Syntax>[Genericity<Path>]
  : Path;

/**
 * A `WritablePath` that takes a `Value`, and holds a `Value` or `undefined`. Inside your function,
 * read and write it with `toAccessor`. `Operation` is as in `WritablePath`.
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
  Operation extends SetOperation = 'set',
  Syntax extends SyntaxOptions = Dotted,
> =
  [Path] extends [OnceKnown] ?
    PathToCases<Schema, Path, Value, Unmeasured<Operation>, Syntax>[Genericity<Path>]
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
  [Path] extends [OnceKnown] ? PathToCases<Schema, Path, Value, Use, Syntax>[Genericity<Path>]
  : Path;

export type PathUse = 'get' | SetOperation;

interface PathToCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Value,
  in out Use extends PathUse,
  in out Syntax extends SyntaxOptions,
> {
  generic: Path &
    (Use extends SetOperation ?
      GivesMark<Schema, Value | undefined, Syntax> & AcceptsMark<Value> & CheckedFor<Schema, Use>
    : GivesMark<Schema, Value, Syntax> & CheckedByCaller<Schema>);
  concrete: Use extends SetOperation ?
    CheckWriteTo<Schema, Path, Value, Syntax, WritablePath<Schema, Path, Use, Syntax>>
  : FastGetFits<FastGet<Schema, Path, Syntax>, Value, Syntax> extends true ? Path
  : IfCheckable<
      Schema,
      Path,
      Syntax,
      CheckReadTo<ApparentIfGeneric<Schema, Path, Syntax>, Path, Value, Syntax>
    >;
}

/** Whether the fast path already shows that the value is a `Value`. */
type FastGetFits<Held, Value, Syntax> =
  FastOrFull<Held, Syntax> extends 'full' ? false
  : GenericityNow<IsAssignable<Held, Value>, Syntax> extends 'generic' ? false
  : IsAssignable<Held, Value>;

// Inside a wrapper the path is unknown, but its caller has been checked for these.
interface GivesMark<Schema, Value, in out Syntax> {
  readonly '~gives': (schema: Schema, syntax: Syntax) => Value;
}

interface AcceptsMark<in out Value> {
  readonly '~accepts': Value;
}
