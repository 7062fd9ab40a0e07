import type { List } from '../infer/array-step.js';
import type { Step } from '../infer/step.js';
import type { ApparentIfGeneric, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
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
  : WrongType<
      `'${TextOf<Tokenize<Path, Syntax>>}' holds another type, which is too narrow for what may be written`,
      { holds: FitsEveryMember<Schema, Path, Syntax>; wanted: Value }
    >;

type OtherTypeError<Held, Path extends AnyPath, Value, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ?
    Refusal<'this path is not known at compile time; wrap it in dynamic() to go unchecked'>
  : | WrongType<
        `'${TextOf<Tokenize<Path, Syntax>>}' holds another type${OtherTypeHint<Held, Value>}`,
        { holds: Held; wanted: Value }
      >
    | ChildPaths<Held, Path, Syntax>;

/** A sentence cannot hold a type, so the two stand beside it. */
interface WrongType<Message, Types> extends Refusal<Message> {
  readonly '~types': Types;
}

type OtherTypeHint<Held, Value> =
  [Exclude<Held, undefined>] extends [Value] ? ': it may be undefined'
  : [Exclude<Held, null | undefined>] extends [Value] ? ': it may be null'
  : true extends LeadsTo<Held, Value> ? '; go on to one of its keys'
  : '';

/** Includes `true` if a path of up to four keys in `Node` gives a `Value`. An array's length is no help. */
type LeadsTo<
  Node,
  Value,
  Levels extends 0[] = [],
  Name = Exclude<`${KeysToOffer<Node>}`, Node extends List ? 'length' : never>,
> =
  Levels['length'] extends 4 ? false
  : Name extends unknown ?
    IsAssignable<Step<Node, Name>['read'], Value> extends true ?
      true
    : LeadsTo<Step<Node, Name>['read'], Value, [...Levels, 0]>
  : never;

/** The completions one level below `Path`. */
type ChildPaths<Held, Path, Syntax extends SyntaxOptions> =
  Path extends string ?
    HasPattern<Path> extends true ?
      never
    : `${Path}${Syntax['separator']}${Escape<`${KeysToOffer<Held>}`, Syntax>}`
  : never;
