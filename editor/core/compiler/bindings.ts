import type ts from 'typescript';
import type { Compiler, Instantiation } from './compiler.js';
import { each, type Task } from './task.js';

// No compiler offers to put type arguments into a type. So a type travels with the meanings of
// its parameters, which are looked up when a walk meets one.

export type Bindings = ReadonlyMap<ts.Symbol, BoundType>;

/** A type as the compiler has it, as it is written, or both. Each keeps what the other may lose. */
export interface BoundType {
  readonly type?: ts.Type | undefined;
  readonly node?: ts.TypeNode | undefined;
  /** For a type argument that is worked out only if it is needed. */
  readonly infer?: () => Task<ts.Type | undefined>;
  readonly bindings: Bindings;
  /** The generic `Partial`, `Pick` and their like around it, the outermost first. */
  readonly mappedBy?: readonly KeyMapping[] | undefined;
}

export interface KeyMapping {
  readonly name: string;
  /** The second argument of `Pick` or `Omit`. */
  readonly keys: BoundType;
}

export const UNBOUND: Bindings = new Map();

export function* typeOf(
  compiler: Compiler,
  { type, node, infer }: BoundType,
): Task<ts.Type | undefined> {
  if (infer) return yield* infer();
  return type ?? (node && (yield* compiler.typeFromNode(node)));
}

/** A parameter or a property. */
export function* boundOf(
  compiler: Compiler,
  symbol: ts.Symbol,
  bindings: Bindings,
): Task<BoundType> {
  const [declaration] = yield* compiler.declarationsOf(symbol);
  const node = declaration && (yield* compiler.annotationOf(declaration));
  // Nothing is around a function of a module, so its annotations say all, and cost far less.
  const owner = declaration?.parent;
  const saysAll =
    node &&
    compiler.is(owner, 'FunctionDeclaration') &&
    owner.parent.kind === compiler.kinds.SourceFile;
  return { type: saysAll ? undefined : yield* compiler.typeOfSymbol(symbol), node, bindings };
}

/** TypeScript 7 has another name for it. */
export function defaultOf(
  parameter: ts.TypeParameterDeclaration | undefined,
): ts.TypeNode | undefined {
  return (
    parameter?.default ?? (parameter as { defaultType?: ts.TypeNode } | undefined)?.defaultType
  );
}

/** Gives the type parameters of a declaration their arguments, or else their defaults. */
export function* bindDeclared(
  compiler: Compiler,
  declaration: ts.Node,
  given: readonly BoundType[],
): Task<Bindings> {
  const parameters = [...((declaration as ts.TypeAliasDeclaration).typeParameters ?? [])];
  const symbols = yield* each(parameters, ({ name }) => compiler.symbolAt(name));
  const bindings = new Map<ts.Symbol, BoundType>();
  for (const [index, symbol] of symbols.entries()) {
    const bound = given[index] ?? {
      node: defaultOf(parameters[index]),
      bindings: new Map(bindings),
    };
    if (symbol) bindings.set(symbol, bound);
  }
  return bindings;
}

export function* bindInstantiation(
  compiler: Compiler,
  { typeParameters, typeArguments }: Instantiation,
  outer: Bindings,
  written: readonly ts.TypeNode[] = [],
): Task<Bindings> {
  const structures = yield* each(typeParameters, compiler.structureOf);
  return new Map(
    structures.flatMap((structure, index) =>
      structure.kind === 'parameter' ?
        [
          [
            structure.symbol,
            { type: typeArguments[index], node: written[index], bindings: outer },
          ] as const,
        ]
      : [],
    ),
  );
}

/** What the type parameters mean in the members of an alias, a class or an interface, also in inherited ones. */
export function* bindingsInside(
  compiler: Compiler,
  type: ts.Type,
  outer: Bindings,
  written?: readonly ts.TypeNode[],
): Task<Bindings> {
  const instance = yield* compiler.instanceOf(type);
  if (instance) {
    const own = yield* bindInstantiation(compiler, instance, outer, written);
    const inherited = yield* each(instance.bases, (base) => bindingsInside(compiler, base, own));
    return joinBindings(outer, ...inherited, own);
  }
  const alias = yield* compiler.aliasOf(type);
  const [declaration] = alias ? yield* compiler.declarationsOf(alias.symbol) : [];
  if (!alias || !declaration) return outer;
  const given = alias.typeArguments.map((argument) => ({ type: argument, bindings: outer }));
  return joinBindings(outer, yield* bindDeclared(compiler, declaration, given));
}

export function joinBindings(...all: Bindings[]): Bindings {
  return new Map(all.flatMap((bindings) => [...bindings]));
}
