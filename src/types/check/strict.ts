import type { IsAny } from 'type-fest';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Anything } from '../quirks/anything.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { AnyKeyError } from './any-keys.js';

// What the strict entry refuses: `any` and `unknown`, where they would switch a check off.

/** Why a known path would go unchecked, or `never`. */
export type UntypedError<Root, Path, Syntax extends SyntaxOptions> =
  IsAny<Root> extends true ? UntypedRoot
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

/** `UnlessAny`, to intersect with a parameter's type. */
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
