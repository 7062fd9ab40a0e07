import { fieldName } from '../../core/convert/field-name.js';
import { quote } from '../../core/errors/wording.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { isIndex } from '../../core/path/integer.js';
import type { Keys } from '../../core/path/path.js';
import { nearDeclared } from '../shapes/near-declared.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';

/** The steps that some keys take, up to the first that the shape lacks. With `mends`, a near key stands in for it. */
export function followKeys(root: Shape, keys: Keys, mends = false): ShapeStep[] {
  const steps: ShapeStep[] = [];
  let shape = root;
  for (const key of keys) {
    const near = (): string | undefined =>
      mends && typeof key === 'string' ? nearDeclared(shape, key) : undefined;
    const step = stepInto(shape, key, !steps.length) ?? stepInto(shape, near(), !steps.length);
    if (!step) break;
    steps.push(step);
    ({ shape } = step);
  }
  return steps;
}

export function stepInto(
  parent: Shape,
  key: PropertyKey | undefined,
  isRoot: boolean,
): ShapeStep | undefined {
  if (key === undefined || typeof key === 'symbol' || isForbiddenKey(key)) return undefined;
  const name = String(key);
  const declared = parent.declared().get(name);
  if (declared) return { key: name, shape: declared };

  // Where the shape allows anything, the spelling decides, as in `unflatten`.
  const mayBeIndex = !isRoot && isIndex(key) && (typeof key === 'number' || parent.allows('array'));
  const element = mayBeIndex && parent.element(Number(key));
  if (element) return { key: Number(key), shape: element };
  const entry = parent.entry(name);
  return entry && { key: name, shape: entry };
}

/** The end of a message about some keys that the shape lacks. It is empty if no path is near. */
export function didYouMean(root: Shape, keys: Keys): string {
  const mended = followKeys(root, keys, true).map(({ key }) => key);
  const isNear = keys.length > 0 && mended.length === keys.length;
  return isNear ? `; did you mean ${quote(fieldName(mended))}?` : '';
}
