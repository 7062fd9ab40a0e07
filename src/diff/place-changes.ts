import type { Container } from '../core/data/container.js';
import type { IdKeys } from '../core/data/row-ids.js';
import { failureAt } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { addToTree, type KeyTree } from '../core/path/key-tree.js';
import type { Route } from '../core/path/path.js';
import { limitLongKeys } from '../flat/long-keys.js';
import type { AllowedChanges } from './allowed-changes.js';
import type { ParsedChange } from './parse-changes.js';
import { lostRow, RowFinder } from './row-finder.js';
import type { RowNote } from './row-note.js';

/** Where each change lands in an object, or the conflict of one whose row is not there. */
export function placeChanges(
  root: Container,
  changes: readonly ParsedChange[],
  { idKeys, allowed }: { idKeys: IdKeys; allowed: AllowedChanges | undefined },
): (Route | PathError)[] {
  const only = changes.length === 1 ? changes[0] : undefined;
  if (only && !only.notes.length) return [only.route];
  const rows = new RowFinder(root, idKeys);
  const changed: KeyTree = new Map();
  const admit = limitLongKeys();

  const followed = changes.map((change): Route | RowNote => {
    const route = rows.follow(change);
    if (!('keys' in route)) return route;
    // The list may allow one index, and the row have another by now.
    if (route !== change.route && allowed?.allowsAt(route.keys, change) === false) {
      return firstMoved(change, route);
    }
    if (addToTree(changed, route.keys, admit)) return route;
    throw failureAt('conflict', route, route.keys.length, 'overlaps another change of the list');
  });

  // A digest leaves out what any change names, so it can be checked only now.
  return changes.map(({ route: sent, notes }, index) => {
    const route = followed[index] as Route | RowNote;
    if (!('keys' in route)) return lostRow(sent, route);
    const stale = rows.findStale(route, notes, changed);
    return stale ? lostRow(sent, stale) : route;
  });
}

function firstMoved({ route, notes }: ParsedChange, { keys }: Route): RowNote {
  return notes.find(({ depth }) => keys[depth] !== route.keys[depth]) as RowNote;
}
