import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './compilers.js';

/** Each export of the built declarations, with its code and its JSDoc. */
export function publicDeclarations() {
  const path = join(ROOT, 'dist/index.d.ts');
  const program = ts.createProgram([path], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const printer = ts.createPrinter({ removeComments: true });
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => {
    const [declaration] = checker.getAliasedSymbol(symbol).declarations;
    const comment = declaration.jsDoc?.at(-1)?.getText() ?? '';
    return {
      name: symbol.name,
      code: printer.printNode(ts.EmitHint.Unspecified, declaration, file),
      doc: comment.replace(/^ *\* ?/gm, ''),
    };
  });
}

function internalTypeNames() {
  const exported = publicDeclarations().map(({ name }) => name);
  const text = readFileSync(join(ROOT, 'dist/index.d.ts'), 'utf8');
  const declared = Array.from(text.matchAll(/^(?:type|interface) (\w+)/gm), ([, name]) => name);
  return declared.filter((name) => !exported.includes(name));
}

/** A message may name these, which docs/errors.md explains. */
const SHOWN = ['BadPath', 'WrongType', 'IfGeneric', 'Expecting', 'Dotted'];

/** A function that gives the names in a message that mean nothing to a user. */
export function createNameFinder(...alsoShown) {
  const hidden = new Set(
    internalTypeNames().filter((name) => ![...SHOWN, ...alsoShown].includes(name)),
  );
  // A sentence of ours, or a key, is in double quotes.
  return (message) =>
    (message.replace(/"(\\.|[^"])*"/g, '').match(/\b[A-Z]\w+/g) ?? []).filter((name) =>
      hidden.has(name),
    );
}
