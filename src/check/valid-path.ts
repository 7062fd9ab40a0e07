import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { Settled } from '../types/apparent.js';
import type { Slot } from '../types/slot.js';
import type { Genericity, Switch } from '../types/switch.js';
import type { SeenAlong, Walk, WalkTokens } from '../types/walk.js';
import type { Explain } from './explain.js';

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
  // Always true. `Path` is inferred from the other branch, since nothing is from a lookup.
  [Path] extends [unknown] ?
    CheckedRead<Schema, Path, Syntax>[Verdict<Doubt<Schema, Path, Syntax>, Genericity<Path>>]
  : Path;

// Without `in out`, the compiler would work the variance out at every keystroke, at great cost.
interface CheckedRead<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  valid: Path;
  invalid: Explain<Schema, Path, Syntax>;
  generic: CheckedAsSeen<SeenAlong<Schema, Path, Syntax>, Path, Syntax>;
}

/** What is generic now is in the path, if anything, and is left to its constraint. */
type CheckedAsSeen<Seen, Path extends AnyPath, Syntax extends SyntaxOptions> = Switch<
  Path,
  Explain<Seen, Path, Syntax>
>[Doubt<Seen, Path, Syntax>];

type Verdict<Doubted extends number, OfPath extends 'concrete' | 'generic'> = {
  concrete: { concrete: Switch<'valid', 'invalid'>[Doubted]; generic: 'generic' }[Settled<
    Doubted,
    OfPath
  >];
  generic: Switch<'valid', 'invalid'>[Doubted];
}[OfPath];

// `found` is turned over, so that in a union of paths it is the one bad member that decides.
export type Doubt<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends string ? Opposite[Walk<Schema, Path, Syntax>['found']]
  : IsWide<Path, Syntax> extends true ? 0
  : ListDoubt<Schema, Tokenize<Path, Syntax>>;

type ListDoubt<Schema, Tokens> =
  Tokens extends unknown ? Opposite[WalkTokens<Slot<Schema>, Tokens>['found']] : never;

type Opposite = Switch<number, 0>;
