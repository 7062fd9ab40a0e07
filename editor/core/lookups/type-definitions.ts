import type ts from 'typescript';
import { typeOf, type BoundType } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { distinct, type Location } from '../compiler/locations.js';
import { membersOf } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

/** Where the types of some values are declared. An array stands for its elements, as for a property. */
export function* typeDefinitionsOf(
  compiler: Compiler,
  values: readonly BoundType[],
): Task<Location[]> {
  const symbols = yield* each(values, (value) => symbolsOf(compiler, value));
  const nodes = (yield* each(symbols.flat(), compiler.declarationsOf)).flat();
  return distinct(
    nodes.map((node) => {
      const named = (node as ts.NamedDeclaration).name ?? node;
      return { file: node.getSourceFile().fileName, start: named.getStart(), end: named.end };
    }),
  );
}

function* symbolsOf(compiler: Compiler, value: BoundType): Task<ts.Symbol[]> {
  const type = yield* typeOf(compiler, value);
  const alias = type && (yield* compiler.aliasOf(type));
  if (alias && !alias.typeArguments.length) return [alias.symbol];
  const symbols = yield* each(yield* membersOf(compiler, [value]), function* (member) {
    const { structure, bindings } = member;
    const named = yield* compiler.aliasOf(member.type);
    if (named) return [named.symbol];
    if (structure.kind === 'array') {
      return yield* symbolsOf(compiler, { type: structure.element, bindings });
    }
    return structure.kind === 'object' && structure.symbol ? [structure.symbol] : [];
  });
  return symbols.flat();
}
