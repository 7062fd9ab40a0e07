import type { ApparentIfGeneric, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { BadPath, Refusal } from '../quirks/bad-path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { IsAssignable } from '../quirks/is-assignable.js';
import type { No } from '../quirks/switch.js';
import type { Escape } from '../../core/syntax/escape.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { KeysToOffer } from './completions.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { IfValid, PathOrErrors } from './refuse.js';
import type { TextOf } from './missing-key.js';
import type { FitsEveryMember } from './set-value.js';
import type { IsInvalid } from './valid-path.js';

// Whether a path's value is of the type that a `ValidPathTo` or a `WritablePathTo` asks for.

export type CheckReadTo<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  IsInvalid<Schema, Path, Syntax> extends No ?
    PathOrErrors<Path, ReadTypeError<Schema, Path, Value, Syntax>>
  : Explain<Schema, Path, Syntax>;

export type CheckWriteTo<
  Schema,
  Path extends AnyPath,
  Value,
  Syntax extends SyntaxOptions,
  Checked,
> = IfValid<
  Path,
  Checked,
  PathOrErrors<
    Path,
    WriteTypeError<Declared<ApparentIfGeneric<Schema, Path, Syntax>>, Path, Value, Syntax>
  >
>;

type ReadTypeError<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsAssignable<Walk<Schema, Path, Syntax>['read'], Value> extends true ? never
  : OtherTypeError<Walk<Schema, Path, Syntax>['read'], Path, Value, Syntax>;

type WriteTypeError<Schema, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsAssignable<Walk<Schema, Path, Syntax>['read'], Value | undefined> extends false ?
    OtherTypeError<Walk<Schema, Path, Syntax>['read'], Path, Value | undefined, Syntax>
  : IsAssignable<Value, FitsEveryMember<Schema, Path, Syntax>> extends true ? never
  : Refusal<`'${TextOf<Tokenize<Path, Syntax>>}' holds another type, which is too narrow for what may be written`>;

type OtherTypeError<Held, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ?
    Refusal<'this path is not known at compile time; wrap it in dynamic() to go unchecked'>
  : BadPath<
      `'${TextOf<Tokenize<Path, Syntax>>}' holds another type${OtherTypeHint<Held, Value>}`,
      ChildPaths<Held, Path, Syntax>
    >;

type OtherTypeHint<Held, Value> =
  [Exclude<Held, undefined>] extends [Value] ? ': it may be undefined'
  : [Exclude<Held, null | undefined>] extends [Value] ? ': it may be null'
  : [KeysToOffer<Held>] extends [never] ? ''
  : '; go on to one of its keys';

/** The completions one level below `Path`. */
type ChildPaths<Held, Path, Syntax extends SyntaxOptions> =
  Path extends string ?
    HasPattern<Path> extends true ?
      never
    : `${Path}${Syntax['separator']}${Escape<`${KeysToOffer<Held>}`, Syntax>}`
  : never;
