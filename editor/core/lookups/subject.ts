import type { Compiler } from '../compiler/compiler.js';
import { isProperty } from './declarations.js';
import { keyAt, nodesAround } from '../keys/find.js';
import type { Key } from '../keys/keys.js';
import type { Task } from '../compiler/task.js';

/** What a request for references or a rename is about: a key in a path, or else a property. */
export interface Subject {
  /** Of the project that the cursor is in. */
  readonly compiler: Compiler;
  readonly name: string;
  readonly key: Key | undefined;
}

export function* subjectAt(
  compiler: Compiler,
  file: string,
  position: number,
): Task<Subject | undefined> {
  const key = yield* keyAt(compiler, file, position);
  const name = key?.name ?? (yield* propertyNameAt(compiler, file, position));
  return name === undefined ? undefined : { compiler, name, key };
}

/** The name of the property under the cursor. For anything else, no path is looked for. */
function* propertyNameAt(
  compiler: Compiler,
  fileName: string,
  position: number,
): Task<string | undefined> {
  const file = yield* compiler.fileNamed(fileName);
  const node = nodesAround(file, position).find((found) =>
    compiler.is(
      found,
      'Identifier',
      'StringLiteral',
      'NumericLiteral',
      'NoSubstitutionTemplateLiteral',
    ),
  );
  if (!node) return undefined;
  if (compiler.is(node.parent, 'BindingElement', 'LiteralType')) return node.text;
  const symbol = yield* compiler.symbolAt(node);
  const declarations = symbol ? yield* compiler.declarationsOf(symbol) : [];
  return declarations.some((declaration) => isProperty(compiler, declaration)) ?
      node.text
    : undefined;
}
