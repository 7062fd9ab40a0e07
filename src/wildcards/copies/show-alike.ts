import {
  convertsItself,
  hasMethod,
  INSPECT,
  isError,
  shownBy,
} from '../../core/data/appearance.js';
import { isContainer, isPlainObject, type Container } from '../../core/data/container.js';
import { isEnumerable, putHidden } from '../../core/data/properties.js';
import { haveSameJson } from '../../core/data/same-json.js';
import { cannotCopy, type Whereabouts } from './cannot-copy.js';

/**
 * Makes a copy show the fields at `keys` only where the original's `toJSON`, or its hook for
 * `console.log`, showed them. What those rename or derive cannot be told from a removed value, and
 * does not count. `keys` are the original's, and an array's copy has those elements in that order.
 */
export function showAlike(copied: object, node: Container, keys: readonly PropertyKey[]): void {
  if (hasMethod(node, 'toJSON')) {
    const json = shownBy(node, 'toJSON');
    const isShown = (key: PropertyKey): boolean =>
      lists(json, key) && haveSameJson(json[key], node[key], String(key));
    if (Array.isArray(copied)) hideFrom('toJSON', copied, keys, isShown);
    else for (const key of keys) Object.defineProperty(copied, key, { enumerable: isShown(key) });
  }

  if (!hasMethod(node, INSPECT)) return;
  // A hook that gives a string shows no field. That string is not kept, as it may have what was removed.
  const printed = shownBy(node, INSPECT);
  hideFrom(
    INSPECT,
    copied,
    keys,
    (key) => lists(printed, key) && Object.is(printed[key], node[key]),
  );
}

/**
 * Throws for an instance whose JSON comes from elsewhere than its fields, as a Mongoose document's
 * does. Its copy would show nothing.
 */
export function assertShowsFields(
  node: Container,
  leftOut: ReadonlySet<PropertyKey>,
  where: Whereabouts,
): void {
  const json = !Array.isArray(node) && convertsItself(node) ? shownBy(node, 'toJSON') : undefined;
  const shown = isPlainObject(json) && !isError(node) ? Object.keys(json) : [];
  if (shown.some((key) => Object.hasOwn(node, key)) || shown.every((key) => leftOut.has(key))) {
    return;
  }
  throw cannotCopy(
    node,
    where,
    'whose data is not in its own fields; call its toObject() or toJSON() first',
  );
}

function lists(form: unknown, key: PropertyKey): form is Container {
  return isContainer(form) && isEnumerable(form, key);
}

/** Gives the copy a method of its own, which knows nothing of the original. */
function hideFrom(
  method: PropertyKey,
  copied: object,
  keys: readonly PropertyKey[],
  isShown: (key: PropertyKey) => boolean,
): void {
  const isArray = Array.isArray(copied);
  const hidden = keys.flatMap((key, index) => (isShown(key) ? [] : [isArray ? index : key]));
  // An error's stack and cause are printed though they are not listed.
  const isPrinted = method === INSPECT && copied instanceof Error;
  if (hidden.some((key) => isPrinted || isEnumerable(copied, key))) {
    putHidden(copied, method, showingAllBut(new Set(hidden)));
  }
}

function showingAllBut(hidden: Set<PropertyKey>): (this: object) => object {
  return function () {
    if (Array.isArray(this)) return (this as unknown[]).filter((_, index) => !hidden.has(index));
    const shown = { ...this };
    for (const key of hidden) Reflect.deleteProperty(shown, key);
    return shown;
  };
}
