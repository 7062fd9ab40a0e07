import type { IsAny } from 'type-fest';
import type { Kind } from '../infer/kind.js';
import type {
  Dotted,
  IsNotTypedYet,
  IsWide,
  PathArgument,
  SyntaxOptions,
} from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Anything } from '../quirks/anything.js';
import type { Apparent } from '../quirks/apparent.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No, Switch, Yes } from '../quirks/switch.js';
import type { Token } from '../../core/syntax/token.js';
import type { AnyKeyError } from './any-keys.js';
import type { Dynamic } from './dynamic.js';
import type { ShownName } from './message.js';

/** `Checked`, a parameter type for a known path, unless the check would say nothing. */
export type IfCheckable<Schema, Path, Syntax extends SyntaxOptions, Checked> = IfStrict<
  CheckedOrRefused<UncheckedError<Apparent<Schema, Syntax>, Path, Syntax>, Path, Checked>,
  Checked
>;

type CheckedOrRefused<Message, Path, Checked> =
  // `any` passes for every other type.
  IsAny<Path> extends true ? never
  : [Message] extends [never] ? Checked
  : IsNotTypedYet<Path> extends true ? PathArgument
  : Refusal<Message>;

/** Why the path would go unchecked, or `never`. */
type UncheckedError<Root, Path, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsWide<Path, Syntax> extends true ?
    'this path is not known at compile time; name its keys, as in [key], or wrap it in dynamic()'
  : IsAny<Root> extends true ? UntypedRoot
  : Anything extends Root ?
    // A generic key of a generic object is the caller's to get right.
    GenericityNow<Path[0 & keyof Path], Syntax> extends 'generic' ?
      never
    : UntypedRoot
  : AnyKeyErrorIfKnown<Root, Path, Syntax>;

type AnyKeyErrorIfKnown<
  Root,
  Path,
  Syntax extends SyntaxOptions,
  Found = AnyKeyError<Root, Path, Syntax['separator']>,
> = GenericityNow<Found, Syntax> extends 'generic' ? never : Found;

/** `Checked`, unless the argument is `any`, which passes for every other type. */
export type UnlessAny<Argument, Checked> = IfStrict<
  IsAny<Argument> extends true ? never : Checked,
  Checked
>;

type UntypedRoot =
  'the object is any or unknown, so no path is checked; give it a type, or wrap the path in dynamic()';

/** What a path that is a type parameter must also be, if its constraint cannot be checked. */
export type RequiredOfGenericPath<Schema, Path> = IfStrict<
  Switch<
    unknown,
    CheckedByCaller<Schema> | GenericKeys<NonNullable<Schema>>
  >[NeedsCallerCheck<Path>]
>;

type GenericKeys<Schema> = { concrete: never; generic: keyof Schema }[Genericity<Schema>];

/** Whether a constraint is too wide to be checked, and is not that of a list of paths. */
type NeedsCallerCheck<Path> =
  Path extends unknown ?
    '~listed' extends keyof Path ? No
    : Path extends Dynamic ? No
    : IsWide<Path, Dotted> extends true ? Yes
    : No
  : never;

/** Inside a wrapper the path is unknown, but its caller has been checked against `Schema`. */
export type CheckedByCaller<Schema> = IfStrict<CallerCheckMark<Schema>>;

interface CallerCheckMark<Schema> {
  // A method, so that the path also serves for a wider or a narrower type.
  '~checkedByCaller'(schema: NonNullable<Schema>): void;
}

/** The syntax of a view or an accessor below the root, where a write creates a missing scope. */
export type Scoped<Syntax> = IfStrict<Syntax & { scoped: true }, Syntax>;

/** Why a write may throw at its root, or `never`. */
export type NullRootError<Root, Syntax> = IfStrict<
  Syntax extends { scoped: true } ? never
  : Anything extends Root ? never
  : [Extract<Root, null | undefined>] extends [never] ? never
  : 'the object may be null or undefined; narrow it first, or use trySet',
  never
>;

/** Why a write may throw on its way through `Node`, or `never`. A missing parent is created instead. */
export type LeafParentError<Node, Name> = IfStrict<
  'leaf' extends Kind<Exclude<Node, null | undefined>> ?
    `the parent of '${ShownName<Token<Name>>}' may be a primitive or another leaf; set that parent as a whole, or use trySet`
  : never,
  never
>;

/** The same, to intersect with a parameter's type. */
export type NotAny<Argument> = IfStrict<
  { concrete: UnlessAny<Argument, unknown>; generic: unknown }[Genericity<Argument>]
>;

/** The same for a list, whose elements must not be `any` either. */
export type NoAnyIn<List> = NotAny<List | List[number & keyof List]>;

/** To intersect with the type of what holds paths into `Schema`. */
export type TypedRoot<Schema> = IfStrict<
  {
    concrete: IsAny<Schema> extends true ? Refusal<UntypedRoot> : unknown;
    generic: unknown;
  }[Genericity<Schema>]
>;
