import type ts from 'typescript';
import type { Compiler } from '../compiler/compiler.js';
import { enclosingLiteral } from '../places/enclosing-literal.js';
import { locationOf, nodeAt, textAt, textsIn } from '../keys/find.js';
import { keysIn } from '../keys/keys.js';
import type { Location } from '../compiler/locations.js';
import { sentencesIn, typesIn } from './sentences.js';
import { each, type Task } from '../compiler/task.js';
import { wrongKeyAmong } from './wrong-key.js';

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
  if (!sentences.length) return undefined;
  const texts = yield* textsOfError(compiler, error);
  const paths = yield* each(texts, (text) => keysIn(compiler, text, () => true));
  const keys = paths.flat();
  const [first] = keys;
  if (!first) return undefined;

  const key = yield* wrongKeyAmong(compiler, keys);
  const whole = { file: error.file, start: first.text.getStart(), end: first.text.end };
  const location =
    key ? locationOf(key)
    : paths.filter(({ length }) => length).length === 1 ? whole
    : error;
  return { location, message: sentences.join('\n'), detail: typesIn(message) };
}
