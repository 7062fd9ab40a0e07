import type ts from 'typescript';
import { bindDeclared, boundOf, UNBOUND } from '../compiler/bindings.js';
import { calleeOf, type Call } from './call.js';
import type { Compiler } from '../compiler/compiler.js';
import { findPlace, symbolOfReference } from './expected.js';
import { isOurs, placeOfArgument, type PathPlace } from './path-types.js';
import type { Task } from '../compiler/task.js';
import { enclosingLiteral, type Move, type EnclosingLiteral } from './enclosing-literal.js';

type Found = Task<PathPlace | undefined>;

/**
 * The place that takes a text as a path, if one does. It is known by its type, never by a function's
 * name. With `below`, the text is not written yet, and those are the moves to it from the node.
 */
export function* placeOf(compiler: Compiler, text: ts.Node, below: readonly Move[] = []): Found {
  const { is } = compiler;
  const way = enclosingLiteral(compiler, text, below);
  const { top, moves } = way;
  const { parent } = top;

  if (top.kind === compiler.kinds.JsxAttributes) {
    return yield* inCall(compiler, parent as ts.JsxOpeningElement, 0, moves);
  }
  if (is(parent, 'TypeReference', 'ImportType')) {
    return yield* inTypeArgument(compiler, parent, way);
  }
  if (is(parent, 'CallExpression', 'NewExpression')) {
    const given: ts.Node[] = [...(parent.arguments ?? [])];
    const index = given.indexOf(top);
    const isCounted =
      index >= 0 && !given.slice(0, index).some((node) => is(node, 'SpreadElement'));
    return isCounted ? yield* inCall(compiler, parent, index, moves) : undefined;
  }
  const typed = is(parent, 'ReturnStatement') ? functionAround(compiler, parent) : parent;
  const isValue =
    typed !== parent ||
    is(parent, 'AsExpression', 'SatisfiesExpression') ||
    (is(parent, 'ArrowFunction') && parent.body === top) ||
    (is(parent, 'VariableDeclaration', 'Parameter', 'PropertyDeclaration') &&
      parent.initializer === top);
  const node = isValue && typed ? yield* compiler.annotationOf(typed) : undefined;
  return node && (yield* findPlace(compiler, { node, bindings: UNBOUND }, moves));
}

function functionAround({ is }: Compiler, node: ts.Node): ts.Node | undefined {
  let around: ts.Node | undefined = node;
  while (
    around &&
    !is(
      around,
      'FunctionDeclaration',
      'FunctionExpression',
      'ArrowFunction',
      'MethodDeclaration',
      'GetAccessor',
    )
  ) {
    around = around.parent;
  }
  return around;
}

function* inCall(compiler: Compiler, call: Call, index: number, moves: readonly Move[]): Found {
  const callee = yield* calleeOf(compiler, call);
  if (!callee) return undefined;
  const { parameters, hasRest } = callee.signature;
  const pastRest = hasRest ? index - (parameters.length - 1) : -1;
  const parameter = parameters[pastRest < 0 ? index : parameters.length - 1];
  if (!parameter) return undefined;

  const way: readonly Move[] =
    pastRest < 0 ? moves : [{ to: 'element', index: pastRest, elements: [] }, ...moves];
  return yield* findPlace(compiler, yield* boundOf(compiler, parameter, callee.bindings), way);
}

function* inTypeArgument(
  compiler: Compiler,
  reference: ts.TypeReferenceNode | ts.ImportTypeNode,
  { top, moves }: EnclosingLiteral,
): Found {
  const written = [...(reference.typeArguments ?? [])];
  const index = written.indexOf(top as ts.TypeNode);
  const symbol = index < 0 ? undefined : yield* symbolOfReference(compiler, reference);
  const [declaration] = symbol ? yield* compiler.declarationsOf(symbol) : [];
  if (!declaration) return undefined;

  const given = written.map((node) => ({ node, bindings: UNBOUND }));
  if (compiler.is(declaration, 'TypeAliasDeclaration') && isOurs(declaration)) {
    return placeOfArgument(declaration, given, index, moves);
  }
  const node = (declaration as ts.TypeAliasDeclaration).typeParameters?.[index]?.constraint;
  return (
    node &&
    (yield* findPlace(
      compiler,
      { node, bindings: yield* bindDeclared(compiler, declaration, given) },
      moves,
    ))
  );
}
