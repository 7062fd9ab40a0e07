import type ts from 'typescript';
import type { Compiler } from '../compiler/compiler.js';
import { keysIn, type Key } from './keys.js';
import type { Location } from '../compiler/locations.js';
import { each, type Task } from '../compiler/task.js';
import { isKeyName } from './written-text.js';

export function locationOf({ text, range }: Key): Location {
  return { file: text.getSourceFile().fileName, ...range };
}

export function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((candidate) =>
    candidate.pos <= position && position < candidate.end ? candidate : undefined,
  );
  return child ? nodeAt(child, position) : node;
}

/** The nodes on the two sides of a cursor, the one after it first. */
export function nodesAround(file: ts.Node | undefined, position: number): ts.Node[] {
  return file ? [nodeAt(file, position), nodeAt(file, position - 1)] : [];
}

/** The position of the last character before a cursor that is not white space. */
export function lastWrittenBefore({ text }: ts.SourceFile, position: number): number {
  let at = position - 1;
  while (/\s/.test(text.charAt(at))) at--;
  return at;
}

function isText(compiler: Compiler, node: ts.Node): boolean {
  return (
    compiler.is(
      node,
      'StringLiteral',
      'NoSubstitutionTemplateLiteral',
      'TemplateExpression',
      'TemplateLiteralType',
    ) ||
    (compiler.is(node, 'Identifier') && isKeyName(compiler, node))
  );
}

/** The texts in a node that may be paths. A branch that `holds` rules out is not entered. */
export function textsIn(
  compiler: Compiler,
  node: ts.Node,
  holds: (node: ts.Node) => boolean,
  texts: ts.Node[] = [],
): ts.Node[] {
  if (!holds(node)) return texts;
  if (isText(compiler, node)) texts.push(node);
  node.forEachChild((child) => void textsIn(compiler, child, holds, texts));
  return texts;
}

/** The innermost text that may be a path, and touches a position. */
export function textAt(compiler: Compiler, file: ts.Node, position: number): ts.Node | undefined {
  return textsIn(compiler, file, ({ pos, end }) => pos <= position && position <= end).at(-1);
}

/** The key under the cursor, if it is found in the schema. */
export function* keyAt(
  compiler: Compiler,
  fileName: string,
  position: number,
): Task<Key | undefined> {
  const file = yield* compiler.fileNamed(fileName);
  const text = file && textAt(compiler, file, position);
  // A shorthand is a variable too, and that is what the compiler answers for.
  if (!text || compiler.is(text.parent, 'ShorthandPropertyAssignment')) return undefined;
  const keys = yield* keysIn(
    compiler,
    text,
    (_, { start, end }) => start <= position && position <= end,
  );
  return keys.find(({ values }) => values.length);
}

/** Every key of that name in the paths of a file, or of the project. Only a text that holds the name costs a look at types. */
export function* keysNamed(compiler: Compiler, name: string, only?: ts.SourceFile): Task<Key[]> {
  // Any other character may have an escape before it.
  const [word = ''] = name.split(/[^\p{L}\p{N}]/u).sort((one, other) => other.length - one.length);
  const texts = (only ? [only] : yield* compiler.filesWith(word)).flatMap((file) => {
    let next = -1;
    return textsIn(compiler, file, ({ pos, end }) => {
      if (next < pos) next = (file.text.indexOf(word, pos) + 1 || Infinity) - 1;
      return next < end;
    });
  });
  const isCandidate = (text: ts.Node): boolean =>
    compiler.is(text, 'Identifier') ? text.text.includes(name) : true;
  const keys = yield* each(texts.filter(isCandidate), (text) =>
    keysIn(compiler, text, (found) => found === name),
  );
  return keys.flat();
}
