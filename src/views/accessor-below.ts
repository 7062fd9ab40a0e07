import type { AnyPath, SyntaxOptions } from '../core/path/path.js';
import type { LiftedByOption, Scoped } from '../types/check/parent-rules.js';
import type { Get } from '../types/infer/get.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { Genericity } from '../types/quirks/genericity.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import type { Accessor, AccessorPath } from './accessor.js';
import type { AccessorValue, WritesWithOption } from './accessor-writes.js';
import type { ScopeMark } from './scope.js';

/** The first parameter of `accessorAt`: any accessor, with what is inferred from it. */
export type BaseAccessor<Schema, Value, Written, Path extends AnyPath, IsNeverCreated> = Accessor<
  Schema,
  Value,
  never,
  never,
  Path
> & {
  // Signatures are matched from the end, so the second takes the one that needs an option, if there is one.
  readonly setIn: {
    (object: Schema, value: Written): Schema;
    (object: Schema, value: never, options: never): Schema;
  };
  readonly '~neverCreated'?: IsNeverCreated;
};

/** The result of `accessorAt`. */
export type AccessorBelow<
  Schema,
  Value,
  BaseWritten,
  BasePath extends AnyPath,
  IsNeverCreated,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Start = IsNeverCreated extends true ? NonNullable<Value> : Value,
  Written = ValueBelow<BaseWritten, Start, Path, 'set', Syntax>,
  Copied = ValueBelow<BaseWritten, Start, Path, 'setIn', Syntax>,
> = Unnamed<
  Accessor<
    Schema,
    Get<Value, Path, Syntax>,
    Written,
    Copied,
    AccessorPath<BasePath | Path, Syntax>
  > &
    (IsNeverWritable<BaseWritten> extends true ? unknown
    : WritesWithOption<Schema, Start, Path, Scoped<Syntax>, Written, Copied>) &
    ScopeMark<Value, Start, Path, Syntax>
>;

/** What a write below a base takes. A base that cannot be written passes its refusal on. */
type ValueBelow<
  Written,
  Value,
  Path extends AnyPath,
  Operation extends 'set' | 'setIn',
  Syntax extends SyntaxOptions,
> = {
  concrete: IsUnwritable<Written> extends true ? Written
  : AccessorValue<Value, Path, Operation, Scoped<Syntax>>;
  generic: AccessorValue<Value, Path, Operation, Scoped<Syntax>>;
}[Genericity<Written>];

// The root cannot be replaced, but its keys can.
type IsUnwritable<Written> =
  [Written] extends [never] ? true
  : Written extends Refusal<`the root ${string}`> ? false
  : unknown extends Written ? false
  : Written extends Refusal<unknown> ? true
  : false;

type IsNeverWritable<Written> =
  [Written] extends [never] ? true
  : Written extends Refusal<LiftedByOption> ? false
  : IsUnwritable<Written>;
