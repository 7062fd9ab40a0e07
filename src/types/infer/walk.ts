import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Settled } from '../quirks/probe.js';
import type { Token } from '../../core/syntax/token.js';
import type { Form, Tokenize } from '../../core/syntax/tokenize.js';
import type { ApparentAlong } from './apparent-along.js';
import type { AnySlot, NoSlot, Slot } from './lookup.js';
import type { Step } from './step.js';

/** The slots at the end of one path. Only the path is branched on, so `Schema` may be generic. */
export type Walk<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? Walks<Schema, Path, Syntax>[Form<Path, Syntax>] : never;

interface Walks<in out Schema, in out Path extends AnyPath, in out Syntax extends SyntaxOptions> {
  dotted: WalkDotted<Schema, Path>;
  spelt: WalkTokens<Slot<Schema>, Tokenize<Path, Syntax>>;
  wide: Slot<unknown>;
  [generic: string]: Slot<unknown, unknown>;
}

/** `No` if no member of `Path` leads anywhere. It is generic if the walk meets a generic type. */
export type Found<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = Walk<
  Schema,
  Path,
  Syntax
>['found'];

/** `Schema` as generic code sees it along a path. */
export type SeenAlong<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Unconstrained = unknown,
> = ApparentAlong<Schema, Tokenize<Path, Syntax>, Unconstrained>;

// The short route: a plain dotted path needs no tokens.
type WalkDotted<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? WalkDotted<Step<Node, Name>['read'], Rest>
  : Step<Node, Path>;

export type WalkTokens<Reached extends AnySlot, Tokens> =
  Tokens extends [infer Next extends Token, ...infer Rest] ?
    // It waits at a generic type, where further steps would nest past the compiler's limit.
    [Reached['found']] extends [OnceKnown] ?
      WalkTokens<Step<Reached['read'], Next['name']>, Rest>
    : never
  : Tokens extends [] ? Reached
  : NoSlot;

/** `Schema` itself, or `SeenAlong` if the walk meets a generic type. */
export type Seen<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = Sights<
  Schema,
  Path,
  Syntax
>[Settled<Found<Schema, Path, Syntax>, Genericity<Path>>];

export interface Sights<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
  in out Unconstrained = unknown,
> {
  concrete: Schema;
  generic: SeenAlong<Schema, Path, Syntax, Unconstrained>;
}
