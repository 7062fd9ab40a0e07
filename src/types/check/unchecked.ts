import type { NoKeys } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type {
  Dotted,
  IsNotTypedYet,
  IsOurConstraint,
  IsWide,
  PathArgument,
  SyntaxOptions,
} from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Apparent } from '../quirks/apparent.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No, Switch, Yes } from '../quirks/switch.js';
import type { Dynamic } from './dynamic.js';
import type { UnlessAny, UntypedError } from './strict.js';

// A path on a typed object has been checked, or says `dynamic`.

/** `Checked`, a parameter type for a known path, unless the check would say nothing. */
export type IfCheckable<Schema, Path, Syntax extends SyntaxOptions, Checked> = UnlessAny<
  Path,
  IsNotTypedYet<Path> extends true ? Unjudged<Path>
  : CheckedOrRefused<UncheckedError<Schema, Path, Syntax>, Checked>
>;

/** A cast such as `memo(Cell) as typeof Cell` tries `any` for the path, which must then overlap with a refusal. */
type Unjudged<Path> = unknown extends Path ? Path : PathArgument;

type CheckedOrRefused<Message, Checked> = [Message] extends [never] ? Checked : Refusal<Message>;

/** Why the path would go unchecked, or `never`. */
type UncheckedError<Schema, Path, Syntax extends SyntaxOptions> =
  Path extends Dynamic ? never
  : IsWide<Path, Syntax> extends true ?
    TakesAnyPath<Apparent<Schema, Path, NoKeys>> extends true ?
      never
    : 'this path is not known at compile time; name its keys, as in [key], or wrap it in dynamic()'
  : IfStrict<UntypedError<Apparent<Schema, Syntax>, Path, Syntax>, never>;

/** Whether an object has no type that a path could be checked against, and the strict entry is off. */
export type TakesAnyPath<Schema> = IfStrict<false, IsUntyped<Exclude<Schema, null | undefined>>>;

type IsUntyped<Schema> =
  Kind<Schema> extends 'untyped' ? true
  : [string, Record<string, unknown>] extends [keyof Schema, Schema] ? true
  : false;

/** What a path that is a type parameter must also be, if its constraint cannot be checked. */
export type RequiredOfGenericPath<Schema, Path, Syntax> = RequirementCases<
  Schema,
  Path,
  Syntax
>[IsOurConstraint<Path>];

// The compiler also asks this of our own signatures, once in each program. They are spared the work.
interface RequirementCases<in out Schema, in out Path, in out Syntax> {
  0: Switch<
    unknown,
    CheckedByCaller<Schema> | UncheckedButSafe<NonNullable<Schema>, Syntax>
  >[NeedsCallerCheck<Path>];
  [yes: Yes]: unknown;
}

type UncheckedButSafe<Schema, Trigger> =
  GenericityNow<Schema, Trigger> extends 'generic' ? keyof Schema
  : TakesAnyPath<Schema> extends true ? unknown
  : never;

/** Whether a constraint is too wide to be checked, and is not that of a list of paths. */
type NeedsCallerCheck<Path> =
  Path extends unknown ?
    '~listed' extends keyof Path ? No
    : Path extends Dynamic ? No
    : IsWide<Path, Dotted> extends true ? Yes
    : No
  : never;

/** Inside a wrapper the path is unknown, but its caller has been checked against `Schema`. */
export interface CheckedByCaller<Schema> {
  // A method, so that the path also serves for a wider or a narrower type.
  '~checkedByCaller'(schema: NonNullable<Schema>): void;
}
