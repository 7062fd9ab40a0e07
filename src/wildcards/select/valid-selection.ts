import type { Dynamic } from '../../types/check/dynamic.js';
import type { IfValid, RefusalIfAny, PathOrErrors } from '../../types/check/refuse.js';
import type { RequiredOfGenericPath, IfCheckable } from '../../types/check/unchecked.js';
import type { UnlessAny } from '../../types/check/strict.js';
import type { List } from '../../types/infer/array-step.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { CopyingSyntax } from '../search/opened.js';
import type { AnyDepth } from '../search/pattern-step.js';
import type { PlaceErrors, KeyNameErrors, NegativeIndexErrors } from '../search/place-rules.js';
import type { Places, TypedNodesAt } from '../search/places.js';
import type { CheckPattern, ApparentForPattern, ValidPattern } from '../search/valid-pattern.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { TokenName } from '../../core/syntax/token.js';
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
> =
  [Paths] extends [OnceKnown] ? ValidSelectionCases<Schema, Paths, Use, Syntax>[Genericity<Paths>]
  : Paths;

type MoreSelections<
  Schema,
  More extends MoreSelectors,
  Use extends 'pick' | 'omit',
  Syntax extends SyntaxOptions,
> = { [Index in keyof More]: ValidSelection<Schema, Extract<More[Index], Selector>, Use, Syntax> };

/**
 * The parameters of `pick` or `omit` after the object. Where an array is spread, the first must be optional.
 * The compiler would infer only one member of a union from that, so the other branch has it whole.
 */
export type Selections<
  Schema,
  Paths extends Selector,
  More extends MoreSelectors,
  Use extends 'pick' | 'omit',
  Syntax extends SyntaxOptions,
  Trigger,
> =
  [Trigger] extends [OnceKnown] ?
    number extends More['length'] ?
      UnlessAny<
        Paths,
        [
          paths?: ValidSelection<Schema, Paths, Use, Syntax>,
          ...more: MoreSelections<Schema, More, Use, Syntax>,
        ]
      >
    : [
        paths: ValidSelection<Schema, Paths, Use, Syntax>,
        ...more: MoreSelections<Schema, More, Use, Syntax>,
      ]
  : [paths: Paths, ...more: More];

interface ValidSelectionCases<
  in out Schema,
  in out Paths,
  in out Use,
  in out Syntax extends SyntaxOptions,
> {
  concrete: UnlessAny<Paths, CheckSelector<Schema, Paths, Use, Syntax>>;
  generic: Paths & RequiredOfGenericPath<Schema, Paths, Syntax>;
}

type CheckSelector<Schema, Paths, Use, Syntax extends SyntaxOptions> =
  Paths extends Dynamic ? Paths
  : Paths extends string ?
    CheckSelectedPath<
      Schema,
      Paths,
      Use,
      Use extends 'omit' ? CopyingSyntax<Paths, Syntax> : Syntax
    >
  : {
      [Index in keyof Paths]: SelectedPathCases<Schema, Paths[Index], Use, Syntax>[Genericity<
        Paths[Index]
      >];
    };

interface SelectedPathCases<
  in out Schema,
  in out Path,
  in out Use,
  in out Syntax extends SyntaxOptions,
> {
  concrete: Path extends AnyPath ?
    CheckSelectedPath<Schema, Path, Use, Use extends 'omit' ? CopyingSyntax<Path, Syntax> : Syntax>
  : never;
  generic: ValidPattern<Schema, InnerPath<Path, Syntax>, Syntax>;
}

/** In a list, a wrapper's `ValidPath<T, P>` is inferred whole. This is its `P`. */
type InnerPath<Path, Trigger> =
  (Trigger extends unknown ? { path: Path } : never) extends (
    { path: ValidPattern<unknown, infer Inner> } | object
  ) ?
    Inner
  : never;

type CheckSelectedPath<
  Schema,
  Path extends AnyPath,
  Use,
  Syntax extends SyntaxOptions,
  ApparentSchema = ApparentForPattern<Schema, Path, Syntax>,
> = IfValid<
  Path,
  IfCheckable<
    Schema,
    Path,
    Syntax,
    CheckPattern<ApparentSchema, Path, Syntax, Use extends 'pick' ? 'every' : 'any'>
  >,
  PathOrErrors<Path, RefusalIfAny<SelectionErrors<ApparentSchema, Path, Use, Syntax>>>
>;

type SelectionErrors<Schema, Path extends AnyPath, Use, Syntax extends SyntaxOptions> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      never
    : | KeyNameErrors<Tokenize<Path, Syntax>>
      | (Use extends 'pick' ? PickError<Schema, Tokenize<Path, Syntax>>
        : OmitError<Schema, Tokenize<Path, Syntax>>)
  : never;

type PickError<Node, Tokens> =
  Tokens extends [infer Here, ...infer After] ?
    Here extends AnyDepth ? 'pick takes no **; name the levels, or use omit'
    : true extends NamesPartOfArray<TypedNodesAt<Node, []>, TokenName<Here>> ?
      'pick takes no one part of an array; write * for every element'
    : PickError<TypedNodesAt<Node, [Here]>, After>
  : never;

type NamesPartOfArray<Node, Name> =
  Node extends List ?
    Name extends 'length' ? true
    : [ToInteger<Name>] extends [never] ? false
    : true
  : false;

type OmitError<Node, Tokens> =
  | NegativeIndexErrors<Node, Tokens>
  | (Tokens extends [...unknown[], { name: 'length' }] ? PlaceErrors<Places<Node, Tokens>, 'setIn'>
    : never);
