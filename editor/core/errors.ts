import type ts from 'typescript';
import type { Compiler } from './compiler.js';
import { enclosingLiteral } from './enclosing-literal.js';
import { locationOf, nodeAt, textAt, textsIn } from './find.js';
import { keysIn, type Key } from './keys.js';
import type { Location } from './locations.js';
import { sentencesIn, typesIn } from './sentences.js';
import { each, type Task } from './task.js';

/** An error of ours, as it is shown. */
interface PlacedError {
  readonly location: Location;
  readonly message: string;
  /** The types that the sentence is about. */
  readonly detail: string | undefined;
}

/** The texts that an error may be about. The compiler marks the name of a prop or a variable, and not its value. */
export function* textsOfError(compiler: Compiler, { file, start, end }: Location): Task<ts.Node[]> {
  const { is } = compiler;
  const tree = yield* compiler.fileNamed(file);
  if (!tree || start < 0) return [];
  // An error that we have placed lies inside its text.
  const around = textAt(compiler, tree, start + 1);
  let node = around && around.getStart() < start && end < around.end ? around : nodeAt(tree, start);
  while (node.end < end && node.parent) node = node.parent;
  const isName = (node.parent as ts.NamedDeclaration | undefined)?.name === node;
  const owner = isName ? node.parent : node;
  if (owner === tree || is(owner, 'CallExpression', 'NewExpression')) return [];

  // A path in a call further inside has errors of its own.
  return textsIn(compiler, owner, () => true).filter((text) => {
    const { top } = enclosingLiteral(compiler, text);
    return top.parent === owner || (top.pos <= owner.pos && owner.end <= top.end);
  });
}

/** Our sentence alone, on the key that it is about. `undefined` if the error is not ours, or is at no path. */
export function* placeError(
  compiler: Compiler,
  error: Location,
  message: string,
): Task<PlacedError | undefined> {
  const sentences = sentencesIn(message);
  const [sentence] = sentences;
  if (sentence === undefined) return undefined;
  const texts = yield* textsOfError(compiler, error);
  const paths = yield* each(texts, (text) => keysIn(compiler, text, () => true));
  const keys = paths.flat();
  const [first] = keys;
  if (!first) return undefined;

  const key = keyOf(sentence, keys);
  // A union of paths may be wrong in several places.
  const isOneKey = key && sentences.every((each) => keyOf(each, keys) === key);
  const whole = { file: error.file, start: first.text.getStart(), end: first.text.end };
  const location =
    isOneKey ? locationOf(key)
    : paths.filter(({ length }) => length).length === 1 ? whole
    : error;
  return { location, message: sentences.join('\n'), detail: typesIn(message) };
}

/** The types know of more reasons than the editor's walk does, so the sentence says which key it is. */
function keyOf(sentence: string, keys: readonly Key[]): Key | undefined {
  const missing = keys.filter(({ name }) =>
    [' in ', ' at '].some((word) => sentence.startsWith(`no key '${name}'${word}`)),
  );
  if (missing.length) return missing.find(({ values }) => !values.length) ?? missing.at(-1);
  if (sentence.startsWith("an array's length")) return lastNamed(keys, 'length');
  if (/^'.*' holds another type/s.test(sentence)) {
    return keys.every(({ text }) => text === keys[0]?.text) ? keys.at(-1) : undefined;
  }
  const named = keys.find(({ name }) =>
    [`'${name}' is `, `'${name}' may `, `the parent of '${name}' may `].some((start) =>
      sentence.startsWith(start),
    ),
  );
  return named && lastNamed(keys, named.name);
}

function lastNamed(keys: readonly Key[], name: string): Key | undefined {
  return keys.filter((key) => key.name === name).at(-1);
}
