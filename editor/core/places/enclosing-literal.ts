import type ts from 'typescript';
import { cached } from '../compiler/cached.js';
import type { Compiler } from '../compiler/compiler.js';

/** One move down from a typed value: to an element, to a property's value, or to a key itself. */
export type Move =
  | { to: 'element'; index: number; elements: readonly ts.Node[] }
  | { to: 'value'; name: string }
  | { to: 'key' };

export interface EnclosingLiteral {
  /** The outermost literal around a text. Its parent may say what type it must have. */
  readonly top: ts.Node;
  readonly moves: readonly Move[];
}

/** Each of 10,000 paths in one list asks for its own index. */
const indexed = cached((list: readonly ts.Node[]) => {
  const nodes = [...list];
  return { nodes, indexes: new Map(nodes.map((node, index) => [node, index])) };
});

/** Climbs out of lists, objects and brackets. */
export function enclosingLiteral(
  compiler: Compiler,
  node: ts.Node,
  moves: readonly Move[] = [],
): EnclosingLiteral {
  const { is } = compiler;
  const { parent } = node;
  const onward = (from: ts.Node, move: Move): EnclosingLiteral =>
    enclosingLiteral(compiler, from, [move, ...moves]);

  if (passesOn(compiler, parent, node)) return enclosingLiteral(compiler, parent, moves);
  if (is(parent, 'ArrayLiteralExpression', 'TupleType')) {
    const { nodes, indexes } = indexed(parent.elements);
    return onward(parent, { to: 'element', index: indexes.get(node) ?? -1, elements: nodes });
  }
  if (is(parent, 'PropertyAssignment', 'ShorthandPropertyAssignment')) {
    if (parent.name === node) return onward(parent.parent, { to: 'key' });
    if (is(parent.name, 'Identifier', 'StringLiteral')) {
      return onward(parent.parent, { to: 'value', name: parent.name.text });
    }
  }
  if (is(parent, 'JsxAttribute') && parent.name !== node && is(parent.name, 'Identifier')) {
    return onward(parent.parent, { to: 'value', name: parent.name.text });
  }
  return { top: node, moves };
}

/** Whether a node's value is the child's own. */
function passesOn({ is, kinds }: Compiler, node: ts.Node, child: ts.Node): boolean {
  if (is(node, 'ConditionalExpression')) return child !== node.condition;
  if (is(node, 'AsExpression')) return child === node.expression && node.type.getText() === 'const';
  if (is(node, 'BinaryExpression')) {
    return [kinds.QuestionQuestionToken, kinds.BarBarToken].includes(node.operatorToken.kind);
  }
  return is(
    node,
    'ParenthesizedExpression',
    'JsxExpression',
    'ComputedPropertyName',
    'LiteralType',
    'UnionType',
    'ParenthesizedType',
    'TypeOperator',
  );
}
