import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { KeyNameError } from '../../types/check/key-rules.js';
import type { NoKeyText } from '../../types/check/message.js';
import type { MissingKey, TextOf, TokenStep } from '../../types/check/missing-key.js';
import type { RefusalIfAny } from '../../types/check/refuse.js';
import type { IfCheckable, RequiredOfGenericPath } from '../../types/check/unchecked.js';
import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { Kind } from '../../types/infer/kind.js';
import type { BadPath, Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { No } from '../../types/quirks/switch.js';
import type { AnyDepth, AnyKey, NextNodes } from '../search/pattern-step.js';
import type { ApparentForPattern, CheckPattern } from '../search/valid-pattern.js';

/**
 * The type of each parameter of an allow-list: a pattern in which `[*]` is an index and `*` is a
 * record's key.
 *
 * @example
 * ```ts
 * type Post = { tags: string[] };
 *
 * const allowOne = <const Pattern extends string>(pattern: AllowedPattern<Post, Pattern>) =>
 *   allowPaths<Post>()(pattern);
 * allowOne('tags[*]').has('tags.2'); // => true
 * allowOne('tags.*'); // error: write [*]
 * ```
 */
export type AllowedPattern<Schema, Pattern extends string> =
  [Pattern] extends [OnceKnown] ? AllowedPatternCases<Schema, Pattern, Dotted>[Genericity<Pattern>]
  : Pattern;

// `Syntax` is a parameter, so that `IfCheckable` is deferred until the schema is known.
interface AllowedPatternCases<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: IfCheckable<
    Schema,
    Pattern,
    Syntax,
    CheckAllowed<ApparentForPattern<Schema, Pattern, Syntax>, Pattern>
  >;
  generic: Pattern & RequiredOfGenericPath<Schema, Pattern, Syntax>;
}

type CheckAllowed<Schema, Pattern extends AnyPath, Errors = AllowListErrors<Schema, Pattern>> =
  [Errors] extends [never] ? CheckPattern<Schema, Pattern, Dotted> : Errors;

type AllowListErrors<Schema, Pattern extends AnyPath> =
  Pattern extends unknown ?
    IsWide<Pattern, Dotted> extends true ?
      never
    : FirstAllowListError<Schema, Tokenize<Pattern, Dotted>>
  : never;

/** A key that is missing gives no error here: `CheckPattern` explains it. */
type FirstAllowListError<Node, Tokens, Before extends unknown[] = []> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    [AllowedKeyError<Node, Here, Before>] extends [never] ?
      FirstAllowListError<NextNodes<Node, Here, never>, After, [...Before, Here]>
    : AllowedKeyError<Node, Here, Before>
  : never;

type AllowedKeyError<Node, Here extends Token, Before extends unknown[]> =
  Here extends AnyDepth ? Refusal<'an allow-list takes no **; name the levels'>
  : Here extends AnyKey ? RefusalIfAny<StarError<Node, Here['text']>>
  : [Kind<NonNullable<Node>>, TokenStep<Node, Here>['found']] extends ['array', No] ?
    [NonNullable<Node>] extends [never] ?
      never
    : BadPath<
        `${NoKeyText<MissingKey<Node, Here, Before>>}; write [*] for every element`,
        HasPattern<TextOf<Before>> extends true ? never : `${TextOf<Before>}[*]`
      >
  : RefusalIfAny<KeyNameError<Here['name']>>;

/** The runtime cannot see what a wildcard stands in, so its spelling must fit every member. */
type StarError<Node, Text> =
  Node extends unknown ?
    Kind<Node> extends 'leaf' | 'untyped' ? never
    : Node extends List ?
      IsTuple<Node> extends true ? 'a tuple has fixed positions; name them'
      : Text extends '*' ? "* is a record's key; write [*] for an index"
      : never
    : string extends Unbranded<keyof Node> ?
      Text extends '*' ?
        never
      : "[*] is an index; write .* for a record's key"
    : number extends Unbranded<keyof Node> ?
      Text extends '*' ?
        "* is any key, and this record's are numbers; write [*]"
      : never
    : HasPattern<keyof Node> extends true ?
      '* is any key, and this record takes only those of its pattern; name the keys'
    : 'only a record takes any key; name the keys'
  : never;

/** A brand exists only in the types, so at run time its record takes any string, or any number. */
type Unbranded<Key> =
  Key extends object ?
    Key extends string ?
      string
    : number
  : Key;
