import type { AnyPath, SyntaxOptions } from '../path/path.js';
import type { Token } from '../syntax/token.js';
import type { Form, Tokenize } from '../syntax/tokenize.js';
import type { ApparentAlong, Settled } from './apparent.js';
import type { AnySlot, NoSlot, Slot } from './slot.js';
import type { Step } from './step.js';
import type { Genericity } from './switch.js';

/** The slots at the end of one path. Only the path is branched on, so `Schema` may be generic. */
export type Walk<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? Walks<Schema, Path, Syntax>[Form<Path, Syntax>] : never;

interface Walks<in out Schema, in out Path extends AnyPath, in out Syntax extends SyntaxOptions> {
  0: WalkDotted<Schema, Path>;
  1: WalkTokens<Slot<Schema>, Tokenize<Path, Syntax>>;
  2: Slot<unknown>;
  [generic: number]: Slot<unknown, unknown>;
}

/** `0` if no member of `Path` leads anywhere. It is generic if the walk meets a generic type. */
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
    // Always true. It waits at a generic type, where further steps would nest past the compiler's limit.
    [Reached['found']] extends [unknown] ?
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
