import type ts from 'typescript';
import type { Compiler } from '../compiler/compiler.js';
import { declarationsOf } from './declarations.js';
import { keysNamed, locationOf } from '../keys/find.js';
import type { Key } from '../keys/keys.js';
import { distinct, type Location } from '../compiler/locations.js';
import { each, type Task } from '../compiler/task.js';

/** Where a key's own file names the same property: in paths, in plain accesses and in its declaration. */
export function* highlightsOf(compiler: Compiler, key: Key): Task<Location[]> {
  const file = key.text.getSourceFile();
  const declarations = yield* declarationsOf(compiler, key);
  const declared = new Set(declarations.map(({ node }) => node));
  function* isSame(properties: readonly ts.Symbol[]): Task<boolean> {
    return (yield* each(properties, compiler.declarationsOf))
      .flat()
      .some((node) => declared.has(node));
  }

  const inPaths = yield* each(yield* keysNamed(compiler, key.name, file), function* (other) {
    return (yield* isSame(other.properties)) ? locationOf(other) : [];
  });
  const inAccesses = yield* each(accessesIn(compiler, file, key.name), function* (name) {
    const symbol = yield* compiler.symbolAt(name);
    const quote = compiler.is(name, 'Identifier') ? 0 : 1;
    const location = { file: file.fileName, start: name.getStart() + quote, end: name.end - quote };
    return symbol && (yield* isSame([symbol])) ? location : [];
  });
  const here = declarations.filter((declaration) => declaration.file === file.fileName);
  return distinct([locationOf(key), ...inPaths.flat(), ...inAccesses.flat(), ...here]);
}

function accessesIn({ is }: Compiler, root: ts.Node, name: string): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const key =
      is(node, 'PropertyAccessExpression') ? node.name
      : is(node, 'ElementAccessExpression') && is(node.argumentExpression, 'StringLiteral') ?
        node.argumentExpression
      : undefined;
    if (key?.text === name) found.push(key);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}
