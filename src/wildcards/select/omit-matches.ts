import type { Whereabouts } from '../copies/cannot-copy.js';
import { fillCollection } from '../copies/copy-collection.js';
import { replaceField } from '../copies/copy-shown.js';
import { finishCopy, startCopy } from '../copies/copy-without.js';
import { keysTo, type Visit } from '../copies/visits.js';
import { Contents } from '../search/contents.js';

/** The copy that a plan asks for, or `undefined` if nothing matches. */
export function omitMatches(root: Visit | undefined, separator: string): object | undefined {
  if (!root?.needsCopy) return undefined;
  const whereIs =
    (visit: Visit): Whereabouts =>
    () => ({ keys: keysTo(visit), separator });

  // Each copy is made before it is filled in, so that a cycle can lead back to it.
  const copies = new Map<Visit, object>();
  const copyOf = (visit: Visit): object => {
    let copied = copies.get(visit);
    if (!copied) copies.set(visit, (copied = startCopy(visit.node, goneAt(visit), whereIs(visit))));
    return copied;
  };

  copyOf(root);
  for (const [visit, copied] of copies) {
    const { node, steps } = visit;
    if (node instanceof Contents) {
      const replaced = new Map<PropertyKey, object>();
      for (const { slot, next } of steps) if (next) replaced.set(slot, copyOf(next));
      fillCollection(copied, node, { replaced, gone: goneAt(visit) }, whereIs(visit));
      continue;
    }
    for (const { slot, next } of steps) if (next) replaceField(copied, slot, copyOf(next));
    if (Array.isArray(copied)) finishCopy(copied, node, goneAt(visit));
  }
  return copies.get(root);
}

/** An array's JSON may have other indices than the array. */
function goneAt({ node, steps, json }: Visit): Set<PropertyKey> {
  const all = json && !Array.isArray(node) ? [...steps, ...json.steps] : steps;
  return new Set(all.filter(({ isMatch }) => isMatch).map(({ slot }) => slot));
}
