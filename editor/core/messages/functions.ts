import type ts from 'typescript';
import { boundOf, UNBOUND } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { findPlace } from '../places/expected.js';
import { lastWrittenBefore, nodeAt, nodesAround } from '../keys/find.js';
import { isOurs } from '../places/path-types.js';
import { each, first, type Task } from '../compiler/task.js';

/** One of the library's own, or a user's function with a path among its parameters. */
type PathFunction = 'own' | 'wrapper';

/** For a hover: the function whose name is at a position. */
export function* functionAt(
  compiler: Compiler,
  file: string,
  position: number,
): Task<PathFunction | undefined> {
  const tree = yield* compiler.fileNamed(file);
  const name = nodesAround(tree, position).find((node) => compiler.is(node, 'Identifier'));
  return name && (yield* kindOf(compiler, name as ts.Expression));
}

/** For signature help: the function of the innermost call whose arguments hold a position. */
export function* calleeAt(
  compiler: Compiler,
  file: string,
  position: number,
): Task<PathFunction | undefined> {
  const tree = yield* compiler.fileNamed(file);
  const before = tree && nodeAt(tree, lastWrittenBefore(tree, position));
  for (let node = before; node; node = node.parent) {
    if (!compiler.is(node, 'CallExpression') || position <= node.expression.end) continue;
    const isClosed = position >= node.end && node.arguments.end < node.end;
    if (!isClosed) return yield* kindOf(compiler, node.expression);
  }
  return undefined;
}

function* kindOf(compiler: Compiler, callee: ts.Expression): Task<PathFunction | undefined> {
  const signatures = yield* compiler.signaturesOf(yield* compiler.typeOfExpression(callee));
  const parameters = signatures.flatMap((signature) => signature.parameters);
  if ((yield* each(parameters, compiler.declarationsOf)).flat().some(isOurs)) return 'own';
  const place = yield* first(parameters, function* (parameter) {
    return yield* findPlace(compiler, yield* boundOf(compiler, parameter, UNBOUND), []);
  });
  return place && 'wrapper';
}
