import type { Lookup } from '../infer/lookup.js';
import type { FastGet } from '../infer/fast-get.js';
import type { FastOrFull } from '../infer/fast-path.js';
import type { ApparentAlong, Walk, WalkTokens } from '../infer/walk.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { FlagKey, Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No, Not, Switch, Yes } from '../quirks/switch.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { Explain } from './explain.js';
import type { RequiredOfGenericPath, IfCheckable, CheckedByCaller } from './unchecked.js';

/**
 * The type for a path parameter in your own function that reads. If the path is valid, this is
 * `Path` itself. If not, it holds the error message and the completions.
 *
 * @example
 * ```ts
 * const config = { db: { port: 5432 } };
 * type Config = typeof config;
 *
 * function setting<const Path extends string>(path: ValidPath<Config, Path>): Get<Config, Path> {
 *   return get(config, path);
 * }
 * setting('db.port'); // => 5432
 * setting('db.prot'); // error: no key 'prot' in 'db'; did you mean 'port'?
 * ```
 */
export type ValidPath<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Path] extends [OnceKnown] ?
    ValidPathCases<Schema, Path, Syntax>[FastOrFull<FastGet<Schema, Path, Syntax>, Syntax>]
  : Path;

interface ValidPathCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  fast: Path;
  full: FullReadCheck<Schema, Path, Syntax>;
  generic: ReadCheck<Schema, Path, Syntax> & CheckedByCaller<Schema>;
}

type FullReadCheck<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = ReadCasesByPath<
  Schema,
  Path,
  Syntax
>[Genericity<Path>];

interface ReadCasesByPath<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  generic: ReadCheck<Schema, Path, Syntax> & RequiredOfGenericPath<Schema, Path, Syntax>;
  concrete: IfCheckable<Schema, Path, Syntax, ReadCheck<Schema, Path, Syntax>>;
}

/** The path, or why it is invalid. */
type ReadCheck<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = ReadCheckCases<
  Schema,
  Path,
  Syntax
>[ReadCheckKey<IsInvalid<Schema, Path, Syntax>, Genericity<Path>>];

// Indexed by whether the path is invalid. Without `in out`, the compiler would work the variance out
// at every keystroke, at great cost.
interface ReadCheckCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  no: Path;
  yes: Explain<Schema, Path, Syntax>;
  generic: CheckOnApparent<ApparentAlong<Schema, Path, Syntax>, Path, Syntax>;
}

/** What is generic now is in the path, if anything, and is left to its constraint. */
type CheckOnApparent<ApparentSchema, Path extends AnyPath, Syntax extends SyntaxOptions> = Switch<
  Path,
  Explain<ApparentSchema, Path, Syntax>
>[IsInvalid<ApparentSchema, Path, Syntax>];

/** A generic path is left to its constraint, whatever the schema is. */
type ReadCheckKey<Invalid extends Yes, OfPath extends 'concrete' | 'generic'> = {
  concrete: FlagKey<Invalid, GenericityNow<Invalid, OfPath>>;
  generic: Switch<'no', 'yes'>[Invalid];
}[OfPath];

/** `Yes` if a path leads nowhere. `found` is turned over, so that one bad member of a union decides. */
export type IsInvalid<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends string ? Not[Walk<Schema, Path, Syntax>['found']]
  : IsWide<Path, Syntax> extends true ? No
  : IsKeyListInvalid<Schema, Tokenize<Path, Syntax>>;

type IsKeyListInvalid<Schema, Tokens> =
  Tokens extends unknown ? Not[WalkTokens<Lookup<Schema>, Tokens>['found']] : never;
