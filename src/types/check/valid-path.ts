import type { Slot } from '../infer/lookup.js';
import type { RouteFor, UsualValue } from '../infer/fast-get.js';
import type { SeenAlong, Walk, WalkTokens } from '../infer/walk.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Answer, Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Settled } from '../quirks/probe.js';
import type { No, Not, Switch, Yes } from '../quirks/switch.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { Explain } from './explain.js';
import type { Accounted, Strictly, Vouched } from './strict.js';

/**
 * The parameter type of a checked read: `Path` itself if it is valid, and otherwise an error
 * message together with the completions for the level that failed.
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
    Checking<Schema, Path, Syntax>[RouteFor<UsualValue<Schema, Path>, Syntax>]
  : Path;

interface Checking<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  short: Path;
  full: FullCheck<Schema, Path, Syntax>;
  generic: PlainRead<Schema, Path, Syntax> & Vouched<Schema>;
}

type FullCheck<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = IfStrict<
  StrictRead<Schema, Path, Syntax>[Genericity<Path>],
  PlainRead<Schema, Path, Syntax>
>;

interface StrictRead<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: Strictly<Schema, Path, Syntax, PlainRead<Schema, Path, Syntax>>;
  generic: PlainRead<Schema, Path, Syntax> & Accounted<Schema, Path>;
}

type PlainRead<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = CheckedRead<
  Schema,
  Path,
  Syntax
>[Verdict<Doubt<Schema, Path, Syntax>, Genericity<Path>>];

// Indexed by whether the path is in doubt. Without `in out`, the compiler would work the variance out
// at every keystroke, at great cost.
interface CheckedRead<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  no: Path;
  yes: Explain<Schema, Path, Syntax>;
  generic: CheckedAsSeen<SeenAlong<Schema, Path, Syntax>, Path, Syntax>;
}

/** What is generic now is in the path, if anything, and is left to its constraint. */
type CheckedAsSeen<Seen, Path extends AnyPath, Syntax extends SyntaxOptions> = Switch<
  Path,
  Explain<Seen, Path, Syntax>
>[Doubt<Seen, Path, Syntax>];

/** A generic path is left to its constraint, whatever the schema is. */
type Verdict<Doubted extends Yes, OfPath extends 'concrete' | 'generic'> = {
  concrete: Answer<Doubted, Settled<Doubted, OfPath>>;
  generic: Switch<'no', 'yes'>[Doubted];
}[OfPath];

/** `Yes` if a path leads nowhere. `found` is turned over, so that one bad member of a union decides. */
export type Doubt<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends string ? Not[Walk<Schema, Path, Syntax>['found']]
  : IsWide<Path, Syntax> extends true ? No
  : ListDoubt<Schema, Tokenize<Path, Syntax>>;

type ListDoubt<Schema, Tokens> =
  Tokens extends unknown ? Not[WalkTokens<Slot<Schema>, Tokens>['found']] : never;
