import type { Compiler, Shape } from './compiler.js';
import type { Task } from './task.js';

const LIBRARY_FILE = /\/node_modules\/|(^|\/)lib\.(es|dom|webworker)[\w.]*\.d\.ts$/;

const LEAF_NAME =
  /^(Date|RegExp|Promise|Function|(Readonly|Weak)?(Map|Set)|\w*(\d|Clamped)Array|(\w*Array)?Buffer|DataView|Blob|File)$/;

export function isLibraryFile(file: string): boolean {
  return LIBRARY_FILE.test(file);
}

/** The twin of `Leaf`, and of blobs in `Opaque`. A project may have a `File` or a `Map` of its own. */
export function* isBuiltInLeaf(compiler: Compiler, shape: Shape): Task<boolean> {
  if (shape.kind !== 'object' || !shape.symbol || !LEAF_NAME.test(shape.symbol.name)) return false;
  const declarations = yield* compiler.declarationsOf(shape.symbol);
  return declarations.some((node) => isLibraryFile(node.getSourceFile().fileName));
}
