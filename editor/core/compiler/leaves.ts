import type ts from 'typescript';
import { cached } from './cached.js';
import type { Compiler } from './compiler.js';
import { each, type Task } from './task.js';

/** The library's own `Leaf`, `Opaque` and `List`, so that the editor stops where the types do. */
export interface Leaves {
  readonly leaf: ts.Type | undefined;
  readonly opaque: ts.Type | undefined;
  readonly list: ts.Type | undefined;
}

const aliasesIn = cached(({ statements }: ts.SourceFile) =>
  ['Leaf', 'Opaque', 'List'].map((name) =>
    (statements as readonly ts.Node[] as Partial<ts.TypeAliasDeclaration>[]).find(
      (node) => node.name?.text === name,
    ),
  ),
);

export function* leavesIn(compiler: Compiler, declarations: ts.SourceFile): Task<Leaves> {
  const [leaf, opaque, list] = yield* each(aliasesIn(declarations), function* (alias) {
    return alias?.type && (yield* compiler.typeFromNode(alias.type));
  });
  return { leaf, opaque, list };
}
