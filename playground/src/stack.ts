import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Program } from './messages.js';

const NAME = 'playground-program.js';
const FRAME = /playground-program\.js:(\d+):(\d+)/g;
/** The two lines that `new Function` puts first, and our own. */
const LINES_BEFORE = 3;

/** The program as a function whose frames can be told from the library's. */
export function toFunction({ code }: Program): (require: unknown, exports: object) => unknown {
  const body = `return (async () => {\n${code}\n})();\n//# sourceURL=${NAME}`;
  return new Function('require', 'exports', body) as ReturnType<typeof toFunction>;
}

/** The line of the editor's text at which an error was made, if its stack tells. */
export function lineOf(error: unknown, { sourceMap }: Program): number | undefined {
  if (!(error instanceof Error) || !sourceMap) return undefined;
  const map = new TraceMap(sourceMap);
  for (const [, line, column] of String(error.stack).matchAll(FRAME)) {
    const position = { line: Number(line) - LINES_BEFORE, column: Number(column) - 1 };
    const original = position.line > 0 ? originalPositionFor(map, position).line : null;
    if (original !== null) return original;
  }
  return undefined;
}
