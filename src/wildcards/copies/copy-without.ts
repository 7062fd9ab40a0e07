import { showsItself } from '../../core/data/appearance.js';
import type { Container } from '../../core/data/container.js';
import { copyElements, removeElements } from '../../core/data/elements.js';
import { Contents } from '../search/contents.js';
import type { Whereabouts } from './cannot-copy.js';
import { startCollection } from './copy-collection.js';
import { copyShown } from './copy-shown.js';
import { assertShowsFields, showAlike } from './show-alike.js';

// A copy without some keys takes two steps, because an array's elements must stay in their places
// until those that changed have been replaced.

export function startCopy(
  node: Container,
  gone: ReadonlySet<PropertyKey>,
  where: Whereabouts,
): object {
  if (Array.isArray(node)) return copyElements(node);
  if (node instanceof Contents) return startCollection(node, where);
  assertShowsFields(node, gone, where);
  return copyShown(node, gone);
}

export function finishCopy(
  copied: object,
  node: Container,
  gone: ReadonlySet<PropertyKey>,
): object {
  if (!Array.isArray(copied)) return copied;
  const elements: unknown[] = copied;
  const kept = showsItself(node) && [...elements.keys()].filter((index) => !gone.has(index));
  if (gone.size) removeElements(elements, gone);
  if (kept) showAlike(elements, node, kept);
  return elements;
}
