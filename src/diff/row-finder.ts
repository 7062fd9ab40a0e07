import { isObject, type Container } from '../core/data/container.js';
import { idKeyOf, REPEATED, RowSearch, type IdKeys } from '../core/data/row-ids.js';
import { failureAt } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import type { KeyTree } from '../core/path/key-tree.js';
import type { Keys, Route } from '../core/path/path.js';
import { digestOf } from './digest.js';
import type { ParsedChange } from './parse-changes.js';
import type { IdNote, RowNote } from './row-note.js';

/** What has been found out about one array. */
class KnownArray extends RowSearch {
  /** For each number of id keys, whether one of that many gives the array ids. */
  readonly hasIdsAmong: boolean[] = [];
}

/** Finds the rows that changes have noted, in an object that does not change meanwhile. */
export class RowFinder {
  private readonly arrays = new Map<unknown[], KnownArray>();
  private readonly digests = new Map<KeyTree, number>();

  constructor(
    private readonly root: Container,
    private readonly idKeys: IdKeys,
  ) {}

  /** The change's route, with the indices that its rows have now, or the note of a row that is gone. */
  follow({ route, notes }: ParsedChange): Route | RowNote {
    let { keys } = route;
    let node: unknown = this.root;
    let depth = 0;
    for (const note of notes) {
      while (depth < note.depth) node = childOf(node, keys[depth++] as PropertyKey);
      if (!Array.isArray(node)) return note;
      if ('id' in note) {
        const index = this.indexOf(node, note);
        if (index === undefined || index === REPEATED) return note;
        if (index !== Number(keys[depth])) keys = withKey(keys, depth, index);
      } else if (node.length !== note.length) return note;
      // With ids there is no need for a digest, and a forged one could test a hidden field.
      else if ('digest' in note && this.hasIds(node, this.idKeys.length)) return note;
    }
    return keys === route.keys ? route : { ...route, keys };
  }

  /** The note of a row whose primitives differ. `changed` has the places of all the changes. */
  findStale({ keys }: Route, notes: readonly RowNote[], changed: KeyTree): RowNote | undefined {
    let node: unknown = this.root;
    let below = changed;
    let depth = 0;
    for (const note of notes) {
      if (!('digest' in note)) continue;
      for (; depth <= note.depth; depth++) {
        const key = keys[depth] as PropertyKey;
        node = childOf(node, key);
        below = below.get(String(key)) as KeyTree;
      }
      if (!isObject(node)) return note;
      const digest = this.digests.get(below) ?? digestOf(node, below);
      if (digest !== note.digest) return note;
      // A row that has a single change, in a key of its own, is not met again.
      if (below.size > 1 || depth < keys.length - 1) this.digests.set(below, digest);
    }
    return undefined;
  }

  /** A note never chooses the key that is compared. It must name the first that can give ids here. */
  private indexOf(rows: unknown[], { key, id }: IdNote): number | undefined {
    const position = this.idKeys.indexOf(key);
    if (position < 0 || (position > 0 && this.hasIds(rows, position))) return undefined;
    return this.know(rows).indexOf(key, id);
  }

  private hasIds(rows: unknown[], keyCount: number): boolean {
    const { hasIdsAmong } = this.know(rows);
    return (hasIdsAmong[keyCount] ??= idKeyOf(rows, this.idKeys.slice(0, keyCount)) !== undefined);
  }

  private know(rows: unknown[]): KnownArray {
    let known = this.arrays.get(rows);
    if (!known) this.arrays.set(rows, (known = new KnownArray(rows)));
    return known;
  }
}

/** `diff` names only own keys. The write that follows has its own guards. */
function childOf(node: unknown, key: PropertyKey): unknown {
  return isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined;
}

function withKey(keys: Keys, depth: number, key: number): Keys {
  const copied = [...keys];
  copied[depth] = key;
  return copied;
}

/** The same words for every cause, so that a forged note learns nothing from them. */
export function lostRow(route: Route, { depth }: RowNote): PathError {
  return failureAt('conflict', route, depth, 'no longer has the row that the change was made to');
}
