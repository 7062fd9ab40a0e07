import type ts from 'typescript';
import {
  bindDeclared,
  bindingsInside,
  boundOf,
  typeOf,
  type Bindings,
  type BoundType,
} from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { isOurs, joinPlaces, placeOfValue, type PathPlace } from './path-types.js';
import { first, type Task } from '../compiler/task.js';
import type { Move } from './enclosing-literal.js';

type Found = Task<PathPlace | undefined>;
type Reference = ts.TypeReferenceNode | ts.ImportTypeNode;

/** Every string in a call is looked into, so another library's large or recursive type must end soon. */
const MOST_LOOKS = 200;
const MOST_MEMBERS = 20;

/**
 * Follows moves down an expected type, to one of ours. The compiler's form knows the type arguments
 * of what is around it, such as a view's schema. The written form is the only one that still shows a `Paths<Row>`.
 */
export function findPlace(compiler: Compiler, expected: BoundType, way: readonly Move[]): Found {
  const { is } = compiler;
  let looks = 0;

  function* inBound({ type, node, bindings }: BoundType, moves: readonly Move[]): Found {
    if (++looks > MOST_LOOKS) return undefined;
    return (
      (type && (yield* inType(type, bindings, moves))) ??
      (node && (yield* inNode(node, bindings, moves)))
    );
  }

  function* inType(type: ts.Type, bindings: Bindings, moves: readonly Move[]): Found {
    const within = (types: readonly (ts.Type | undefined)[], rest = moves): Found =>
      first(types, (part) => inBound({ type: part, bindings }, rest));
    const alias = yield* compiler.aliasOf(type);
    const given = alias?.typeArguments.map((argument) => ({ type: argument, bindings })) ?? [];
    const structure = yield* compiler.structureOf(type);
    const [move, ...rest] = moves;
    if (structure.kind === 'object' && move?.to === 'value') {
      const found = yield* inProperty(type, bindings, move.name, rest);
      if (found) return found;
    }
    const named = alias && (yield* inNamed(alias.symbol, given, moves));
    if (named) return named;

    switch (structure.kind) {
      case 'parameter':
        return yield* inParameter(structure.symbol, bindings, moves);
      case 'union':
        return yield* inEither(
          structure.types.map((part) => ({ type: part, bindings })),
          moves,
        );
      case 'intersection':
        return yield* within(structure.types);
      case 'array':
        return move?.to === 'element' ? yield* within([structure.element], rest) : undefined;
      case 'tuple':
        return move?.to === 'element' ?
            yield* within([structure.types[move.index]], rest)
          : undefined;
      default:
        return undefined;
    }
  }

  function* inNode(node: ts.TypeNode, bindings: Bindings, moves: readonly Move[]): Found {
    const within = (nodes: readonly (ts.TypeNode | undefined)[], rest = moves): Found =>
      first(nodes, (part) => inBound({ node: part, bindings }, rest));
    const [move, ...rest] = moves;

    if (is(node, 'TypeReference', 'ImportType')) return yield* inReference(node, bindings, moves);
    if (is(node, 'IntersectionType')) return yield* within([...node.types]);
    if (is(node, 'UnionType', 'ConditionalType')) {
      const parts = is(node, 'UnionType') ? [...node.types] : [node.trueType, node.falseType];
      return yield* inEither(
        parts.map((part) => ({ node: part, bindings })),
        moves,
      );
    }
    if (is(node, 'ParenthesizedType', 'OptionalType', 'NamedTupleMember')) {
      return yield* within([node.type]);
    }
    if (is(node, 'TypeOperator')) {
      return node.operator === compiler.kinds.ReadonlyKeyword ?
          yield* within([node.type])
        : undefined;
    }
    if (is(node, 'IndexedAccessType') && is(node.objectType, 'MappedType')) {
      return yield* within([node.objectType.type]);
    }
    if (is(node, 'MappedType') && move) {
      return yield* within([move.to === 'key' ? node.typeParameter.constraint : node.type], rest);
    }
    if (move?.to === 'value') {
      return yield* inProperty(yield* compiler.typeFromNode(node), bindings, move.name, rest);
    }
    if (move?.to !== 'element') return undefined;
    if (is(node, 'ArrayType')) return yield* within([node.elementType], rest);
    if (!is(node, 'TupleType')) return undefined;
    const element = node.elements[Math.min(move.index, node.elements.length - 1)];
    return yield* is(element, 'RestType') ? within([element.type]) : within([element], rest);
  }

  /** The text may be meant for any member. So it is a path only if all that can hold it agree. */
  function* inEither(members: readonly BoundType[], moves: readonly Move[]): Found {
    if (members.length > MOST_MEMBERS) return undefined;
    const [move] = moves;
    const places: PathPlace[] = [];
    const others: BoundType[] = [];
    for (const member of members) {
      const place = yield* inBound(member, moves);
      if (place) places.push(place);
      else if (!move) others.push(member);
      else if (move.to === 'value') {
        const type = yield* typeOf(compiler, member);
        if (type && (yield* compiler.propertyOf(type, move.name))) return undefined;
      }
    }
    return looks > MOST_LOOKS ? undefined : joinPlaces(places, others);
  }

  function* inReference(node: Reference, bindings: Bindings, moves: readonly Move[]): Found {
    const symbol = yield* symbolOfReference(compiler, node);
    if (!symbol) return undefined;
    const written = [...(node.typeArguments ?? [])];
    const given = written.map((argument) => ({ node: argument, bindings }));
    const [move, ...rest] = moves;
    if (move?.to === 'element' && ['Array', 'ReadonlyArray'].includes(symbol.name)) {
      return given[0] && (yield* inBound(given[0], rest));
    }
    // Its keys are those of its argument, which a look at its body would not show.
    if (['Partial', 'Readonly', 'Required', 'NoInfer'].includes(symbol.name)) {
      return given[0] && (yield* inBound(given[0], moves));
    }

    const [declaration] = yield* compiler.declarationsOf(symbol);
    if (is(declaration, 'TypeParameter')) return yield* inParameter(symbol, bindings, moves);
    if (is(declaration, 'TypeAliasDeclaration')) return yield* inNamed(symbol, given, moves);
    if (move?.to !== 'value') return undefined;
    return yield* inProperty(
      yield* compiler.typeFromNode(node),
      bindings,
      move.name,
      rest,
      written,
    );
  }

  function* inNamed(symbol: ts.Symbol, given: readonly BoundType[], moves: readonly Move[]): Found {
    const [alias] = yield* compiler.declarationsOf(symbol);
    if (!is(alias, 'TypeAliasDeclaration')) return undefined;
    if (isOurs(alias)) return placeOfValue(alias, given, moves);
    return yield* inBound(
      { node: alias.type, bindings: yield* bindDeclared(compiler, alias, given) },
      moves,
    );
  }

  function* inParameter(symbol: ts.Symbol, bindings: Bindings, moves: readonly Move[]): Found {
    const [declaration] = yield* compiler.declarationsOf(symbol);
    const constraint = is(declaration, 'TypeParameter') ? declaration.constraint : undefined;
    return yield* first(
      [{ node: constraint, bindings }, bindings.get(symbol) ?? { bindings }],
      (bound) => inBound(bound, moves),
    );
  }

  function* inProperty(
    type: ts.Type,
    outer: Bindings,
    name: string,
    moves: readonly Move[],
    written?: readonly ts.TypeNode[],
  ): Found {
    const property = yield* compiler.propertyOf(type, name);
    if (!property) return undefined;
    const bindings = yield* bindingsInside(compiler, type, outer, written);
    return yield* inBound(yield* boundOf(compiler, property, bindings), moves);
  }

  return inBound(expected, way);
}

export function* symbolOfReference(
  compiler: Compiler,
  node: Reference,
): Task<ts.Symbol | undefined> {
  const name = compiler.is(node, 'TypeReference') ? node.typeName : node.qualifier;
  return name && (yield* compiler.symbolAt(compiler.is(name, 'QualifiedName') ? name.right : name));
}
