import type ts from 'typescript';
import type { SyntaxOptions } from '../../../src/core/path/path.js';
import type { Compiler } from '../compiler/compiler.js';
import { lastWrittenBefore, nodeAt, textAt } from '../keys/find.js';
import { leadTo, syntaxOf } from '../keys/keys.js';
import { takesWildcards, type PathPlace } from '../places/path-types.js';
import { placeOf } from '../places/place.js';
import {
  segmentsOf,
  wellFormedLength,
  wholeSegment,
  type Form,
  type Segment,
} from '../keys/segments.js';
import type { Task } from '../compiler/task.js';
import { combine, CURSOR, valuesOf, type Range, type WrittenText } from '../keys/written-text.js';

/** The key that is being typed, which may still be empty. */
export interface TypedKey {
  readonly form: Form;
  /** All of the key, on both sides of the cursor. */
  readonly range: Range;
  /** The keys before it. A union in a template gives several ways. */
  readonly before: PropertyKey[][];
  readonly isLast: boolean;
  /** The quote and the bracket that are not typed yet. */
  readonly closer: string;
}

/** The cursor in a place that takes a path. */
export interface Typing {
  readonly place: PathPlace;
  readonly syntax: SyntaxOptions;
  /** `undefined` where the key is a property's name without quotes. */
  readonly string: ts.Node | undefined;
  /** The other keys of the patch or the layer. */
  readonly siblings: readonly string[];
  /** `undefined` between two keys, as in the middle of a separator. */
  readonly key: TypedKey | undefined;
}

export function* typingAt(
  compiler: Compiler,
  file: ts.SourceFile,
  position: number,
): Task<Typing | undefined> {
  const found = textAt(compiler, file, position);
  const text = found && isInside(compiler, found, position) ? found : undefined;
  const literal = text ? text.parent.parent : literalAwaitingKey(compiler, file, position);
  const place =
    text ? yield* placeOf(compiler, text)
    : literal ? yield* placeOf(compiler, literal, [{ to: 'key' }])
    : undefined;
  const syntax = place && (yield* syntaxOf(compiler, place.syntaxes));
  if (!place || !syntax) return undefined;
  const { before, isOneKey, isFollowed } = yield* leadTo(compiler, place);
  const empty = { text: CURSOR, sources: [{ start: position, end: position }] };
  const values = text ? yield* valuesOf(compiler, text, position) : [empty];
  if (!before.length || !values[0]?.text.includes(CURSOR)) return undefined;

  const isPattern = takesWildcards(place.role);
  const keys = values.map((value) =>
    keyAtCursor(onOneLine(value, file.text, position), syntax, (written) =>
      isOneKey ? [wholeSegment(written, isPattern)] : segmentsOf(written, syntax, isPattern),
    ),
  );
  const [key] = keys;
  const ways = combine([before, keys.flatMap((each) => each?.before ?? [])]);
  return {
    place,
    syntax,
    string: compiler.is(text, 'Identifier') ? undefined : text,
    siblings: place.moves.at(-1)?.to === 'key' ? namesIn(compiler, literal, text) : [],
    key: key && {
      ...key,
      before: ways.map((way) => way.flat()),
      isLast: key.isLast && !isFollowed,
    },
  };
}

/** `textAt` also finds a text from the blanks before it, and from outside its quotes. */
function isInside({ is }: Compiler, text: ts.Node, position: number): boolean {
  return position >= text.getStart() + (is(text, 'Identifier') ? 0 : 1);
}

/** The object literal in which the cursor stands where a key could start. */
function literalAwaitingKey(
  { is }: Compiler,
  file: ts.SourceFile,
  position: number,
): ts.Node | undefined {
  const at = lastWrittenBefore(file, position);
  const line = file.text.slice(file.text.lastIndexOf('\n', position - 1) + 1, position);
  if (!/[{,]/.test(file.text.charAt(at)) || /^\s*(\/[/*]|\*)|\s\/\//.test(line)) return undefined;
  const node = nodeAt(file, at);
  return is(node, 'ObjectLiteralExpression') ? node : undefined;
}

function namesIn({ is }: Compiler, literal: ts.Node | undefined, except?: ts.Node): string[] {
  const properties = is(literal, 'ObjectLiteralExpression') ? [...literal.properties] : [];
  return properties.flatMap(({ name }) =>
    name !== except && is(name, 'Identifier', 'StringLiteral') ? name.text : [],
  );
}

/**
 * A template without its closing backtick runs on to the next one, through the user's code. So such a
 * text ends at the cursor, and what stands on an earlier line is not replaced.
 */
function onOneLine({ text, sources }: WrittenText, code: string, position: number): WrittenText {
  const start = Math.max(
    code.lastIndexOf('\n', position - 1),
    code.lastIndexOf('\r', position - 1),
  );
  const end = position + code.slice(position).search(/[\r\n]|$/);
  const runsOn = sources.some((source) => source && source.end > end);
  const length = runsOn ? text.indexOf(CURSOR) + 1 : text.length;
  return {
    text: text.slice(0, length),
    sources: sources
      .slice(0, length)
      .map((source) => (source && source.start > start ? source : undefined)),
  };
}

/** The library's scanner takes only whole paths, so a bracket that is still open is closed for it. */
function keyAtCursor(
  marked: WrittenText,
  syntax: SyntaxOptions,
  split: (written: WrittenText) => Segment[],
): TypedKey | undefined {
  const written = outsideEscape(marked);
  const { text, sources } = written;
  const attempts = [
    { end: text.length, closer: '' },
    ...[']', '"]', "']"].map((closer) => ({ end: text.length, closer })),
    // What is malformed after the key does not matter to it.
    { end: wellFormedLength(text, syntax), closer: '' },
  ];
  for (const { end, closer } of attempts) {
    const segments = split({ text: text.slice(0, end) + closer, sources: sources.slice(0, end) });
    const index = segments.findIndex(({ key }) => String(key).includes(CURSOR));
    const { form, range } = segments[index] ?? {};
    if (!form) continue;
    // The mark has cut a separator of several characters in two.
    const whole = split({ text: text.slice(0, end).replace(CURSOR, '') + closer, sources: [] });
    if (!range || whole.length > segments.length) return undefined;
    const isLast = index === segments.length - 1 && end === text.length;
    const before = [segments.slice(0, index).map(({ key }) => key)];
    return { form, range, before, isLast, closer: isLast ? closer : '' };
  }
  return undefined;
}

/** Between a backslash and its character, the mark would take the escape for itself. */
function outsideEscape(written: WrittenText): WrittenText {
  const { text, sources } = written;
  const cursor = text.indexOf(CURSOR);
  const backslashes = /\\*$/.exec(text.slice(0, cursor))?.[0].length ?? 0;
  if (backslashes % 2 === 0 || cursor === text.length - 1) return written;
  const end = sources[cursor + 1]?.end ?? 0;
  return {
    text: text.slice(0, cursor) + text.charAt(cursor + 1) + CURSOR + text.slice(cursor + 2),
    sources: [
      ...sources.slice(0, cursor),
      sources[cursor + 1],
      { start: end, end },
      ...sources.slice(cursor + 2),
    ],
  };
}
