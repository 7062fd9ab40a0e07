import type { IsOverlap } from '../../types/quirks/is-overlap.js';
import type { No, Yes } from '../../types/quirks/switch.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';

export type Keys = readonly PropertyKey[];

export type AnyPath = string | Keys;

/**
 * The constraint of a function's path. It allows what `AnyPath` does. The compiler falls back to it
 * for an argument that is no path, and then prints its sentence.
 */
export type PathArgument = Unnamed<Expecting<PathExpectation>>;

type PathExpectation = 'a string, or a key list such as [0]';

export type Expecting<Message> = AnyPath | readonly Message[];

/** Tells the constraint from a real path, so that an editor shows no refusal before one is typed. */
export type IsNotTypedYet<Path> = true extends HoldsExpectation<Path> ? true : false;

/** In this order, a key list with a generic key fails at once, where it would be deferred. `any` passes. */
type HoldsExpectation<Path> =
  Path extends unknown ?
    readonly PathExpectation[] extends Path ?
      Path extends readonly PathExpectation[] ?
        true
      : false
    : false
  : never;

/** The same for a type parameter: whether its constraint is `PathArgument`. */
export type IsOurConstraint<Path> =
  Path extends Keys ?
    string[] extends Path ? No
    : Path extends readonly PathExpectation[] ? Yes
    : No
  : No;

/** A parsed path, with what an error needs to spell it as the caller did. */
export interface Route {
  readonly path: AnyPath;
  readonly keys: Keys;
  readonly separator: string;
}

// Aliases, unlike interfaces, can be spelt out in a user's declarations without being exported.
export type SyntaxOptions = { readonly separator: string; readonly trim?: boolean };

export type Dotted = { readonly separator: '.'; readonly trim?: false };

/** Whether the compiler knows too little about a path to check it. Branded strings count. */
export type IsWide<Path, Syntax extends SyntaxOptions> =
  Path extends readonly unknown[] ?
    number extends Path['length'] ?
      true
    : false
  : Path extends object ? true
  : string extends Path | Syntax['separator'] ? true
  : IsOverlap<Path>;
