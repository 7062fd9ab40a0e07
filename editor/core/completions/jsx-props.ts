import type ts from 'typescript';
import type { Compiler } from '../compiler/compiler.js';
import { nodeAt } from '../keys/find.js';
import { placeOf } from '../places/place.js';
import { each, type Task } from '../compiler/task.js';

/** A component that passes on an element's attributes has hundreds, and lists its own required ones first. */
const MOST_PROPS = 30;

/** The prop for which the compiler's row would insert braces, as in `name={$1}`. */
export function propInBraces(insertText: string | undefined): string | undefined {
  return /^([\w$-]+)=\{\$1\}$/.exec(insertText ?? '')?.[1];
}

/** The props in the compiler's list that take a path, and so are better given quotes than braces. */
export function* pathProps(
  compiler: Compiler,
  file: string,
  position: number,
  rows: readonly { readonly insertText?: string | undefined; readonly sortText: string }[],
): Task<string[]> {
  const tree = yield* compiler.fileNamed(file);
  let node: ts.Node | undefined = tree && nodeAt(tree, position - 1);
  while (node && !compiler.is(node, 'JsxOpeningElement', 'JsxSelfClosingElement')) {
    node = node.parent;
  }
  if (!node || /^[a-z][^.]*$/.test(node.tagName.getText())) return [];
  const { attributes } = node;
  const names = [...rows]
    .sort((one, other) => one.sortText.localeCompare(other.sortText))
    .flatMap(({ insertText }) => propInBraces(insertText) ?? []);
  const found = yield* each(names.slice(0, MOST_PROPS), function* (name) {
    const place = yield* placeOf(compiler, attributes, [{ to: 'value', name }]);
    return place && !['patch', 'layer'].includes(place.role) ? name : [];
  });
  return found.flat();
}
