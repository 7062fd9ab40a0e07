import type ts from 'typescript';
import {
  bindDeclared,
  bindingsInside,
  boundOf,
  typeOf,
  type Bindings,
  type BoundType,
} from './bindings.js';
import type { Compiler } from './compiler.js';
import { isOurs, joinPlaces, placeOfValue, type PathPlace } from './path-types.js';
import { first, type Task } from './task.js';
import type { Step } from './enclosing-literal.js';

type Found = Task<PathPlace | undefined>;
type Reference = ts.TypeReferenceNode | ts.ImportTypeNode;

/** Every string in a call is looked into, so another library's large or recursive type must end soon. */
const MOST_LOOKS = 200;
const MOST_MEMBERS = 20;

/**
 * Follows steps down an expected type, to one of ours. The compiler's form knows the type arguments
 * of what is around it, such as a view's schema. The written form is the only one that still shows a `Paths<Row>`.
 */
export function findPlace(compiler: Compiler, expected: BoundType, way: readonly Step[]): Found {
  const { is } = compiler;
  let looks = 0;

  function* inBound({ type, node, bindings }: BoundType, steps: readonly Step[]): Found {
    if (++looks > MOST_LOOKS) return undefined;
    return (
      (type && (yield* inType(type, bindings, steps))) ??
      (node && (yield* inNode(node, bindings, steps)))
    );
  }

  function* inType(type: ts.Type, bindings: Bindings, steps: readonly Step[]): Found {
    const within = (types: readonly (ts.Type | undefined)[], rest = steps): Found =>
      first(types, (part) => inBound({ type: part, bindings }, rest));
    const alias = yield* compiler.aliasOf(type);
    const given = alias?.typeArguments.map((argument) => ({ type: argument, bindings })) ?? [];
    const shape = yield* compiler.shapeOf(type);
    const [step, ...rest] = steps;
    if (shape.kind === 'object' && step?.to === 'value') {
      const found = yield* inProperty(type, bindings, step.name, rest);
      if (found) return found;
    }
    const named = alias && (yield* inNamed(alias.symbol, given, steps));
    if (named) return named;

    switch (shape.kind) {
      case 'parameter':
        return yield* inParameter(shape.symbol, bindings, steps);
      case 'union':
        return yield* inEither(
          shape.types.map((part) => ({ type: part, bindings })),
          steps,
        );
      case 'intersection':
        return yield* within(shape.types);
      case 'array':
        return step?.to === 'element' ? yield* within([shape.element], rest) : undefined;
      case 'tuple':
        return step?.to === 'element' ? yield* within([shape.types[step.index]], rest) : undefined;
      default:
        return undefined;
    }
  }

  function* inNode(node: ts.TypeNode, bindings: Bindings, steps: readonly Step[]): Found {
    const within = (nodes: readonly (ts.TypeNode | undefined)[], rest = steps): Found =>
      first(nodes, (part) => inBound({ node: part, bindings }, rest));
    const [step, ...rest] = steps;

    if (is(node, 'TypeReference', 'ImportType')) return yield* inReference(node, bindings, steps);
    if (is(node, 'IntersectionType')) return yield* within([...node.types]);
    if (is(node, 'UnionType', 'ConditionalType')) {
      const parts = is(node, 'UnionType') ? [...node.types] : [node.trueType, node.falseType];
      return yield* inEither(
        parts.map((part) => ({ node: part, bindings })),
        steps,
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
    if (is(node, 'MappedType') && step) {
      return yield* within([step.to === 'key' ? node.typeParameter.constraint : node.type], rest);
    }
    if (step?.to === 'value') {
      return yield* inProperty(yield* compiler.typeFromNode(node), bindings, step.name, rest);
    }
    if (step?.to !== 'element') return undefined;
    if (is(node, 'ArrayType')) return yield* within([node.elementType], rest);
    if (!is(node, 'TupleType')) return undefined;
    const element = node.elements[Math.min(step.index, node.elements.length - 1)];
    return yield* is(element, 'RestType') ? within([element.type]) : within([element], rest);
  }

  /** The text may be meant for any member. So it is a path only if all that can hold it agree. */
  function* inEither(members: readonly BoundType[], steps: readonly Step[]): Found {
    if (members.length > MOST_MEMBERS) return undefined;
    const [step] = steps;
    const places: PathPlace[] = [];
    const others: BoundType[] = [];
    for (const member of members) {
      const place = yield* inBound(member, steps);
      if (place) places.push(place);
      else if (!step) others.push(member);
      else if (step.to === 'value') {
        const type = yield* typeOf(compiler, member);
        if (type && (yield* compiler.propertyOf(type, step.name))) return undefined;
      }
    }
    return looks > MOST_LOOKS ? undefined : joinPlaces(places, others);
  }

  function* inReference(node: Reference, bindings: Bindings, steps: readonly Step[]): Found {
    const symbol = yield* symbolOfReference(compiler, node);
    if (!symbol) return undefined;
    const written = [...(node.typeArguments ?? [])];
    const given = written.map((argument) => ({ node: argument, bindings }));
    const [step, ...rest] = steps;
    if (step?.to === 'element' && ['Array', 'ReadonlyArray'].includes(symbol.name)) {
      return given[0] && (yield* inBound(given[0], rest));
    }
    // Its keys are those of its argument, which a look at its body would not show.
    if (['Partial', 'Readonly', 'Required', 'NoInfer'].includes(symbol.name)) {
      return given[0] && (yield* inBound(given[0], steps));
    }

    const [declaration] = yield* compiler.declarationsOf(symbol);
    if (is(declaration, 'TypeParameter')) return yield* inParameter(symbol, bindings, steps);
    if (is(declaration, 'TypeAliasDeclaration')) return yield* inNamed(symbol, given, steps);
    if (step?.to !== 'value') return undefined;
    return yield* inProperty(
      yield* compiler.typeFromNode(node),
      bindings,
      step.name,
      rest,
      written,
    );
  }

  function* inNamed(symbol: ts.Symbol, given: readonly BoundType[], steps: readonly Step[]): Found {
    const [alias] = yield* compiler.declarationsOf(symbol);
    if (!is(alias, 'TypeAliasDeclaration')) return undefined;
    if (isOurs(alias)) return placeOfValue(alias, given, steps);
    return yield* inBound(
      { node: alias.type, bindings: yield* bindDeclared(compiler, alias, given) },
      steps,
    );
  }

  function* inParameter(symbol: ts.Symbol, bindings: Bindings, steps: readonly Step[]): Found {
    const [declaration] = yield* compiler.declarationsOf(symbol);
    const constraint = is(declaration, 'TypeParameter') ? declaration.constraint : undefined;
    return yield* first(
      [{ node: constraint, bindings }, bindings.get(symbol) ?? { bindings }],
      (bound) => inBound(bound, steps),
    );
  }

  function* inProperty(
    type: ts.Type,
    outer: Bindings,
    name: string,
    steps: readonly Step[],
    written?: readonly ts.TypeNode[],
  ): Found {
    const property = yield* compiler.propertyOf(type, name);
    if (!property) return undefined;
    const bindings = yield* bindingsInside(compiler, type, outer, written);
    return yield* inBound(yield* boundOf(compiler, property, bindings), steps);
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
