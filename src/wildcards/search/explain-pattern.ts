import type { Completions } from '../../types/check/completions.js';
import type { ExplainMissingKey } from '../../types/check/explain.js';
import type { MissingKeyMessage, NoKeyText } from '../../types/check/message.js';
import type { MissingKey, TextOf, TokenStep } from '../../types/check/missing-key.js';
import type { Kind } from '../../types/infer/kind.js';
import type { OptionLeaves } from '../../types/listing/listing-options.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { BadPath } from '../../types/quirks/bad-path.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { No } from '../../types/quirks/switch.js';
import type { Malformed, Token } from '../../core/syntax/token.js';
import type { PatternTokens } from './opened.js';
import type { AnyKey, NextNodes, PatternStep } from './pattern-step.js';

/** A `BadPath` for each member of `Pattern` that matches nothing. */
export type ExplainPattern<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
  Parts = 'any',
> =
  Pattern extends unknown ?
    IsWide<Pattern, Syntax> extends true ?
      never
    : ExplainPatternKey<
        FindMissingPatternKey<Schema, PatternTokens<Pattern, Syntax>, OptionLeaves<Syntax>>,
        Pattern,
        Syntax,
        Parts
      >
  : never;

type ExplainPatternKey<At extends MissingKey, Pattern, Syntax extends SyntaxOptions, Parts> =
  At extends unknown ?
    [Pattern, Kind<NonNullable<At['node']>>, At['here']] extends [string, 'array', Token] ?
      ExplainAtArray<At, `${TextOf<At['before']>}${At['here']['lead']}`, Syntax, Parts>
    : ExplainMissingKey<At, Pattern, Syntax>
  : never;

/** A key after an array is most often one of its elements', with the `*` left out. */
type ExplainAtArray<
  At extends MissingKey,
  Typed extends string,
  Syntax extends SyntaxOptions,
  Parts,
> =
  At extends unknown ?
    BadPath<
      TokenStep<NextNodes<At['node'], AnyKey, never>, At['here']>['found'] extends No ?
        MissingKeyMessage<At, Syntax, true>
      : `${NoKeyText<At>}; did you mean '${WithStar<At, Typed, Syntax>}'?`,
      | (HasPattern<Typed> extends true ? never
        : `${Typed}${At['here']['text'] extends `[${string}` ? '[*]' : '*'}`)
      | (Parts extends 'any' ? Completions<At, Syntax> : never)
    >
  : never;

/** The suggestion for `posts.title`: `posts.*.title`. */
type WithStar<At extends MissingKey, Typed extends string, Syntax extends SyntaxOptions> =
  At['here']['text'] extends `[${string}` ? `${Typed}[*]${At['here']['text']}`
  : `${Typed}*${Syntax['separator']}${At['here']['text']}`;

/** `FindMissingKey`, with wildcards. A type cannot take its step as an argument. */
type FindMissingPatternKey<Node, Tokens, Leaf, Before extends unknown[] = []> =
  Tokens extends [infer Here extends Token | Malformed, ...infer After] ?
    PatternStep<Node, Here, Leaf>['found'] extends No ?
      MissingKey<Node, Here, Before>
    : FindMissingPatternKey<NextNodes<Node, Here, Leaf>, After, Leaf, [...Before, Here]>
  : never;
