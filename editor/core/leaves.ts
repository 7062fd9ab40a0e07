import type ts from 'typescript';
import type { Compiler } from './compiler.js';
import { each, type Task } from './task.js';

/** The library's own `Leaf` and `Opaque`, so that the editor stops where the types do. */
export interface Leaves {
  readonly leaf: ts.Type | undefined;
  readonly opaque: ts.Type | undefined;
}

export function* leavesIn(compiler: Compiler, declarations: ts.SourceFile): Task<Leaves> {
  const [leaf, opaque] = yield* each(['Leaf', 'Opaque'], function* (name) {
    const alias = declarations.statements.find(
      (node): node is ts.TypeAliasDeclaration =>
        compiler.is(node, 'TypeAliasDeclaration') && node.name.text === name,
    );
    return alias && (yield* compiler.typeFromNode(alias.type));
  });
  return { leaf, opaque };
}
