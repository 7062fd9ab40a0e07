import type { IsAny } from 'type-fest';
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { Token } from '../../core/syntax/token.js';
import type { PathForm, Tokenize } from '../../core/syntax/tokenize.js';
import type { ApparentAlongTokens } from './apparent-along.js';
import type { AnyLookup, NotFound, Lookup } from './lookup.js';
import type { Step } from './step.js';

/** The lookups at the end of one path. Only the path is branched on, so `Schema` may be generic. */
export type Walk<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? WalkCases<Schema, Path, Syntax>[PathForm<Path, Syntax>] : never;

interface WalkCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  dotted: WalkDotted<Schema, Path>;
  scanned: WalkTokens<Lookup<Schema>, Tokenize<Path, Syntax>>;
  wide: Lookup<'~dynamic' extends keyof Path ? UncheckedValue<Schema, Path> : unknown>;
  [generic: string]: Lookup<unknown, unknown>;
}

/** `dynamic` is the cure for an `any` object, and must not change what a read of it gives. */
type UncheckedValue<Schema, Trigger> =
  GenericityNow<Schema, Trigger> extends 'generic' ? unknown
  : IsAny<Schema> extends true ? Schema
  : unknown;

/** `No` if no member of `Path` leads anywhere. It is generic if the walk meets a generic type. */
export type IsFound<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = Walk<
  Schema,
  Path,
  Syntax
>['found'];

/** `Schema` as generic code sees it along a path. */
export type ApparentAlong<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Unconstrained = unknown,
> = ApparentAlongTokens<Schema, Tokenize<Path, Syntax>, Unconstrained>;

// A plain dotted path needs no tokens.
type WalkDotted<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? WalkDotted<Step<Node, Name>['read'], Rest>
  : Step<Node, Path>;

/** Takes a step for each token, from the lookups in `Reached`. */
export type WalkTokens<Reached extends AnyLookup, Tokens> =
  Tokens extends [infer Next extends Token, ...infer Rest] ?
    // It waits at a generic type, where further steps would nest past the compiler's limit.
    [Reached['found']] extends [OnceKnown] ?
      WalkTokens<Step<Reached['read'], Next['name']>, Rest>
    : never
  : Tokens extends [] ? Reached
  : NotFound;

/** `Schema` itself, or `ApparentAlong` if the walk meets a generic type. */
export type ApparentIfGeneric<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
> = SchemaCases<Schema, Path, Syntax>[GenericityNow<
  IsFound<Schema, Path, Syntax>,
  Genericity<Path>
>];

export interface SchemaCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
  in out Unconstrained = unknown,
> {
  concrete: Schema;
  generic: ApparentAlong<Schema, Path, Syntax, Unconstrained>;
}
