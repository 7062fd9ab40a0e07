// Examples state what they do in a comment at the end of a line:
//   // => value     // is Type     // throws: message     // error: compiler message
import ts from 'typescript';

export function snippetsIn(text) {
  return Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code);
}

const CHECKS = `
import { deepStrictEqual as equal, throws } from 'node:assert';
type Same<A, B> = (<G>() => G extends A ? 1 : 0) extends <G>() => G extends B ? 1 : 0 ? true : false;
let checked = 0;`.replaceAll('\n', ' ');

/**
 * `compiled` keeps every line where it was, and `errors` is what the compiler must say of it.
 * `runnable` leaves out the refused lines, and fails unless every stated result was reached.
 */
export function instrument(code) {
  const file = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const errors = [];
  let results = 0;

  const visit = (node) => {
    const [, kind, stated] =
      (ts.isStatement(node) && /^ *\/\/ (=>|is|throws:|error:) (.*)/.exec(code.slice(node.end))) ||
      [];
    if (!kind || ts.isBlock(node)) return node.forEachChild(visit);
    const text = node.getText();
    const edit = (compiled, runnable = compiled) =>
      edits.push({ start: node.getStart(), end: node.end, compiled, runnable });
    if (kind === 'error:') {
      errors.push({ line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1, stated });
      edit(text, '');
    } else if (kind === 'is') {
      const actual =
        ts.isTypeAliasDeclaration(node) ?
          node.name.text
        : `typeof ${node.declarationList.declarations[0].name.text}`;
      edit(`${text} true satisfies Same<${actual}, ${stated}>;`);
    } else {
      const expression = node.expression.getText();
      const check =
        kind === '=>' ?
          `equal(${expression}, ${stated})`
        : `throws(() => ${expression}, (error: Error) => error.name === 'PathError' && error.message.includes(${JSON.stringify(stated)}))`;
      edit(text, `{ ${check}; checked++; }`);
      results++;
    }
  };
  visit(file);

  const stated = code.match(/\/\/ (=>|is|throws:|error:) /g)?.length ?? 0;
  if (stated !== edits.length) throw new Error(`A stated result follows no statement:\n${code}`);
  const apply = (form) =>
    edits.reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit[form] + text.slice(edit.end),
      code,
    );
  return {
    compiled: CHECKS + apply('compiled'),
    runnable: `${CHECKS}${apply('runnable')}\nequal(checked, ${results});`,
    errors,
  };
}
