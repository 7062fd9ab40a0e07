import type ts from 'typescript';
import type { Compiler } from '../compiler/compiler.js';
import type { Key } from '../keys/keys.js';
import { isLibraryFile } from '../compiler/library.js';
import type { Location } from '../compiler/locations.js';
import { each, type Task } from '../compiler/task.js';

/** The name in a property's declaration, without its quotes. */
export interface Declaration extends Location {
  readonly node: ts.Node;
}

export function* declarationsOf(
  compiler: Compiler,
  { properties, name: key }: Key,
): Task<Declaration[]> {
  const nodes = new Set((yield* each(properties, compiler.declarationsOf)).flat());
  return [...nodes].flatMap((node) => {
    const { name } = node as ts.NamedDeclaration;
    if (!compiler.is(name, 'Identifier', 'StringLiteral', 'NumericLiteral') || name.text !== key) {
      return [];
    }
    const quote = compiler.is(name, 'StringLiteral') ? 1 : 0;
    return {
      node,
      file: node.getSourceFile().fileName,
      start: name.getStart() + quote,
      end: name.end - quote,
    };
  });
}

/** The declarations of each property that a key names. One of an intersection may have several. */
export function declarationsByProperty(compiler: Compiler, key: Key): Task<Declaration[][]> {
  return each(key.properties, (one) => declarationsOf(compiler, { ...key, properties: [one] }));
}

/** Whether all that a key names are properties that this project declares. */
export function* isRenamable(compiler: Compiler, key: Key): Task<boolean> {
  if (key.isOpen || !key.properties.length) return false;
  const isOwn = ({ node, file }: Declaration): boolean =>
    isProperty(compiler, node) && !isLibraryFile(file);
  return (yield* declarationsByProperty(compiler, key)).every(
    (declarations) => declarations.length && declarations.every(isOwn),
  );
}

/** As opposed to a module's export, which is also a variable. */
export function isProperty({ is }: Compiler, declaration: ts.Node): boolean {
  return (
    is(
      declaration,
      'PropertySignature',
      'PropertyDeclaration',
      'PropertyAssignment',
      'ShorthandPropertyAssignment',
      'MethodSignature',
      'MethodDeclaration',
      'GetAccessor',
      'SetAccessor',
      'EnumMember',
      'PropertyAccessExpression',
      'BinaryExpression',
      'JSDocPropertyTag',
    ) ||
    (is(declaration, 'Parameter') && !!declaration.modifiers?.length)
  );
}
