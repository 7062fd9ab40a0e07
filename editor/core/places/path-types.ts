import type ts from 'typescript';
import { defaultOf, UNBOUND, type BoundType } from '../compiler/bindings.js';
import { cached } from '../compiler/cached.js';
import type { Move } from './enclosing-literal.js';

/** How a type takes its paths. A `member` is one of `Paths<T>`, which has one spelling for each. `allowed` is an allow-list's. */
export type Role = 'path' | 'pattern' | 'selection' | 'allowed' | 'member' | 'patch' | 'layer';

export function takesWildcards(role: Role): boolean {
  return role === 'pattern' || role === 'selection' || role === 'allowed';
}

/** The types that a parameter or a variable can have. */
const VALUE_ROLES: Record<string, Role> = {
  ValidPath: 'path',
  WritablePath: 'path',
  ValidPathTo: 'path',
  WritablePathTo: 'path',
  PathForAccessor: 'path',
  ViewWritePath: 'path',
  ValidPattern: 'pattern',
  WritablePattern: 'pattern',
  AllowedPattern: 'allowed',
  ValidSelection: 'selection',
  ValidPatch: 'patch',
  ValidLayer: 'layer',
  ValidOptionalLayer: 'layer',
  Paths: 'member',
  PathsTo: 'member',
};

/** These take a list, and the role is that of an element. */
const LIST_ROLES: Record<string, Role> = { ValidPaths: 'path', Selections: 'selection' };

/** By the name of the type parameter, as in `Get<Schema, Path>`. */
const ARGUMENT_ROLES: Record<string, Role> = {
  Path: 'path',
  Pattern: 'pattern',
  Paths: 'selection',
};

/** A place that takes paths, and the moves from there to a text. */
export interface PathPlace {
  /** The library's declarations. */
  readonly library: ts.SourceFile;
  readonly role: Role;
  readonly schemas: readonly BoundType[];
  readonly syntaxes: readonly BoundType[];
  /** What is done with a path, such as `'omit'`, where the type says so. */
  readonly operations: readonly BoundType[];
  /** Why a view may not write to its scope. Only a view's place has one, though it may be `never`. */
  readonly scopeRefusals: readonly BoundType[];
  /** The type that a path must lead to, as in `ValidPathTo`. */
  readonly wanted: readonly BoundType[];
  /** Those of `Paths`. */
  readonly options: readonly BoundType[];
  /** What else a union takes here, such as `'newest'` beside the paths. */
  readonly alternatives: readonly BoundType[];
  readonly moves: readonly Move[];
}

const isOurFile = cached(({ text }: ts.SourceFile) =>
  text.includes("readonly '~refused': Message"),
);

/** By content, as the package may be linked or installed under any name. */
export function isOurs(declaration: ts.Node): boolean {
  return isOurFile(declaration.getSourceFile());
}

export function placeOfValue(
  alias: ts.TypeAliasDeclaration,
  given: readonly BoundType[],
  moves: readonly Move[],
): PathPlace | undefined {
  const [first, ...rest] = moves;
  if (alias.name.text === 'Change') {
    const isPath = first?.to === 'value' && first.name === 'path';
    return isPath ? placeOf(alias, given, 'member', rest) : undefined;
  }
  const inList = first?.to === 'element' ? LIST_ROLES[alias.name.text] : undefined;
  return inList ?
      placeOf(alias, given, inList, rest)
    : placeOf(alias, given, VALUE_ROLES[alias.name.text], moves);
}

export function placeOfArgument(
  alias: ts.TypeAliasDeclaration,
  given: readonly BoundType[],
  index: number,
  moves: readonly Move[],
): PathPlace | undefined {
  return placeOf(alias, given, ARGUMENT_ROLES[parameterNames(alias)[index] ?? ''], moves);
}

/** One place that takes the paths of them all, if they take them alike. */
export function joinPlaces(
  places: readonly PathPlace[],
  others: readonly BoundType[],
): PathPlace | undefined {
  const [one] = places;
  const isAlike = ({ role, moves, syntaxes }: PathPlace): boolean =>
    role === one?.role &&
    moves.length === one.moves.length &&
    !syntaxes.length === !one.syntaxes.length;
  if (!one || !places.every(isAlike)) return undefined;
  return {
    ...one,
    schemas: places.flatMap(({ schemas }) => schemas),
    syntaxes: places.flatMap(({ syntaxes }) => syntaxes),
    operations: places.flatMap(({ operations }) => operations),
    scopeRefusals: places.flatMap(({ scopeRefusals }) => scopeRefusals),
    wanted: places.flatMap(({ wanted }) => wanted),
    options: places.flatMap(({ options }) => options),
    alternatives: [...places.flatMap(({ alternatives }) => alternatives), ...others],
  };
}

function placeOf(
  alias: ts.TypeAliasDeclaration,
  given: readonly BoundType[],
  role: Role | undefined,
  moves: readonly Move[],
): PathPlace | undefined {
  const names = parameterNames(alias);
  const schema = given[names.indexOf('Schema')];
  // `Paths` has its separator among its options.
  const syntax = given[names.indexOf('Syntax')] ?? given[names.indexOf('Options')];
  const named = (...wanted: string[]): BoundType[] =>
    wanted.flatMap((name) => {
      const index = names.indexOf(name);
      if (index < 0) return [];
      return given[index] ?? { node: defaultOf(alias.typeParameters?.[index]), bindings: UNBOUND };
    });
  return (
    role &&
    schema && {
      library: alias.getSourceFile(),
      role,
      schemas: [schema],
      syntaxes: syntax ? [syntax] : [],
      operations: named('Operation', 'Use'),
      scopeRefusals: named('ScopeRefusal'),
      wanted: named('Value'),
      options: named('Options'),
      alternatives: [],
      moves,
    }
  );
}

const parameterNames = cached(({ typeParameters }: ts.TypeAliasDeclaration) =>
  [...(typeParameters ?? [])].map(({ name }) => name.text),
);
