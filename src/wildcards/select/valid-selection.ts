import type { Dynamic } from '../../types/check/dynamic.js';
import type { IfValid, Refuse, UnlessFaulty } from '../../types/check/refuse.js';
import type { Accounted, Strictly } from '../../types/check/strict.js';
import type { List } from '../../types/infer/array-step.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { AnyDepth } from '../search/pattern-step.js';
import type { ObjectionsAt, ToNamingAny } from '../search/place-rules.js';
import type { Places, Reach } from '../search/places.js';
import type { CheckPattern, Searched, ValidPattern } from '../search/valid-pattern.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { NameIn } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { MoreSelectors, Selector } from './selectors.js';

/**
 * The parameter type of `pick` or `omit`: a pattern or a list of them, each checked as that function needs.
 *
 * @example
 * ```ts
 * function redacted<Row, const Paths extends readonly string[]>(row: Row, paths: ValidSelection<Row, Paths, 'omit'>) {
 *   return JSON.stringify(omit(row, paths));
 * }
 * redacted({ id: 1, token: 'x' }, ['token']); // => '{"id":1}'
 * ```
 */
export type ValidSelection<
  Schema,
  Paths extends Selector,
  Use extends 'pick' | 'omit',
  Syntax extends SyntaxOptions = Dotted,
> = [Paths] extends [OnceKnown] ? ByPaths<Schema, Paths, Use, Syntax>[Genericity<Paths>] : Paths;

/** The rest parameter of `pick` or `omit`. */
export type MoreSelections<
  Schema,
  More extends MoreSelectors,
  Use extends 'pick' | 'omit',
  Syntax extends SyntaxOptions,
> =
  [More] extends [readonly [number, unknown]] ? More
  : { [Index in keyof More]: ValidSelection<Schema, Extract<More[Index], Selector>, Use, Syntax> };

interface ByPaths<in out Schema, in out Paths, in out Use, in out Syntax extends SyntaxOptions> {
  concrete: CheckSelector<Schema, Paths, Use, Syntax>;
  generic: Paths & Accounted<Schema, Paths>;
}

type CheckSelector<Schema, Paths, Use, Syntax extends SyntaxOptions> =
  Paths extends Dynamic ? Paths
  : Paths extends string ? CheckOne<Schema, Paths, Use, Syntax>
  : { [Index in keyof Paths]: ByPath<Schema, Paths[Index], Use, Syntax>[Genericity<Paths[Index]>] };

interface ByPath<in out Schema, in out Path, in out Use, in out Syntax extends SyntaxOptions> {
  concrete: Path extends AnyPath ? CheckOne<Schema, Path, Use, Syntax> : never;
  generic: IfStrict<ValidPattern<Schema, GivenAs<Path, Syntax>, Syntax>, Path>;
}

/** In a list, a wrapper's `ValidPath<T, P>` is inferred whole. This is its `P`. */
type GivenAs<Path, Trigger> =
  (Trigger extends unknown ? { path: Path } : never) extends (
    { path: ValidPattern<unknown, infer Inner> } | object
  ) ?
    Inner
  : never;

type CheckOne<
  Schema,
  Path extends AnyPath,
  Use,
  Syntax extends SyntaxOptions,
  Seen = Searched<Schema, Path, Syntax>,
> = IfValid<
  Path,
  Strictly<
    Schema,
    Path,
    Syntax,
    CheckPattern<Seen, Path, Syntax, Use extends 'pick' ? 'every' : 'any'>
  >,
  UnlessFaulty<Path, Refuse<Objection<Seen, Path, Use, Syntax>>>
>;

type Objection<Schema, Path extends AnyPath, Use, Syntax extends SyntaxOptions> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      never
    : | ToNamingAny<Tokenize<Path, Syntax>>
      | (Use extends 'pick' ? ToPicking<Schema, Tokenize<Path, Syntax>>
        : ToOmitting<Schema, Tokenize<Path, Syntax>>)
  : never;

type ToPicking<Node, Tokens> =
  Tokens extends [infer Here, ...infer After] ?
    Here extends AnyDepth ? 'pick takes no **; name the levels, or use omit'
    : true extends NamesPartOfArray<Reach<Node, []>, NameIn<Here>> ?
      'pick takes no one part of an array; write * for every element'
    : ToPicking<Reach<Node, [Here]>, After>
  : never;

type NamesPartOfArray<Node, Name> =
  Node extends List ?
    Name extends 'length' ? true
    : [ToInteger<Name>] extends [never] ? false
    : true
  : false;

type ToOmitting<Node, Tokens> =
  Tokens extends [...unknown[], { name: 'length' }] ? ObjectionsAt<Places<Node, Tokens>, 'setIn'>
  : never;
