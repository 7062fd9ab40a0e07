import type ts from 'typescript';
import { UNBOUND } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { membersOf, textsOf, UNKNOWN_TEXT } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A value that a string can have, and for each code unit where it is written. A template's inserts are not. */
export interface WrittenText {
  readonly text: string;
  readonly sources: readonly (Range | undefined)[];
}

const MOST_VARIANTS = 100;
const UNTERMINATED = 4;
const CHARACTER = /\\(?:u\{\w+\}|u\w{4}|x\w{2}|\r\n|[^])|\r\n|[^]/g;

/** Stands in a text where the cursor is, and takes no room in the file. */
export const CURSOR = '\ufffe';

/** Each value of a literal, or of any other expression as far as its type tells. With `cursor`, that position is marked. */
export function* valuesOf(compiler: Compiler, node: ts.Node, cursor = -1): Task<WrittenText[]> {
  const { is } = compiler;
  const read = (piece: ts.Node & { text: string }, opening: number, closing: number): WrittenText =>
    readPiece(piece, opening, closing, cursor);
  if (is(node, 'LiteralType')) return yield* valuesOf(compiler, node.literal);
  if (is(node, 'Identifier') && isKeyName(compiler, node)) return [read(node, 0, 0)];
  if (is(node, 'StringLiteral', 'NoSubstitutionTemplateLiteral')) return [read(node, 1, 1)];
  if (is(node, 'TemplateExpression', 'TemplateLiteralType')) {
    const spans = yield* each([...node.templateSpans], function* (span) {
      const inserts = yield* valuesOf(
        compiler,
        (span as ts.TemplateSpan).expression ?? (span as ts.TemplateLiteralTypeSpan).type,
      );
      return [
        inserts.map(({ text }) => inserted(text)),
        [read(span.literal, 1, is(span.literal, 'TemplateTail') ? 1 : 2)],
      ];
    });
    return combine([[read(node.head, 1, 2)], ...spans.flat()]).map((parts) => ({
      text: parts.map(({ text }) => text).join(''),
      sources: parts.flatMap(({ sources }) => sources),
    }));
  }
  const type = yield* compiler.typeOfExpression(node as ts.Expression);
  return textsOf(yield* membersOf(compiler, [{ type, bindings: UNBOUND }])).map(inserted);
}

export function isKeyName({ is }: Compiler, node: ts.Node): boolean {
  return (
    is(node.parent, 'PropertyAssignment', 'ShorthandPropertyAssignment') &&
    node.parent.name === node
  );
}

/** Every way to take one of each, or none if there are too many. */
export function combine<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  if (choices.reduce((count, { length }) => count * length, 1) > MOST_VARIANTS) return [];
  return choices.reduce<Item[][]>(
    (done, items) => done.flatMap((list) => items.map((item) => [...list, item])),
    [[]],
  );
}

function inserted(text: string): WrittenText {
  return { text, sources: new Array<undefined>(text.length).fill(undefined) };
}

function readPiece(
  node: ts.Node & { text: string },
  opening: number,
  closing: number,
  cursor: number,
): WrittenText {
  const { text } = node;
  const start = node.getStart() + opening;
  // A string that is being typed may lack its last quote, and then runs to the end of the line.
  const isOpen = isUnterminated(node);
  const end = isOpen ? node.end : node.end - closing;
  const raw = node.getSourceFile().text.slice(start, end);
  const sources: Range[] = [];
  // A JSX attribute has no escapes.
  for (const { 0: written, index } of raw.matchAll(raw === text ? /[^]/g : CHARACTER)) {
    const range = { start: start + index, end: start + index + written.length };
    sources.push(...new Array<Range>(unitsIn(written)).fill(range));
  }
  if (sources.length !== text.length) return inserted(UNKNOWN_TEXT);
  if (cursor < start || cursor > end) return { text, sources };

  const at = sources.filter((range) => range.end <= cursor).length;
  const rest = isOpen ? text.length : at;
  const position = Math.min(sources[at]?.start ?? end, cursor);
  return {
    text: text.slice(0, at) + CURSOR + text.slice(rest),
    sources: [...sources.slice(0, at), { start: position, end: position }, ...sources.slice(rest)],
  };
}

/** TypeScript 7 has this among a token's flags. */
function isUnterminated(node: object): boolean {
  const {
    isUnterminated: isSo,
    tokenFlags = 0,
    templateFlags = 0,
  } = node as Record<string, number | undefined>;
  return !!(isSo ?? (tokenFlags | templateFlags) & UNTERMINATED);
}

function unitsIn(written: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(written)) return 0;
  return written.startsWith('\\u{') && Number.parseInt(written.slice(3), 16) > 0xffff ? 2 : 1;
}
