// Effect's JSON Schema says `null` also where only `undefined` is allowed. Its syntax tree tells them apart.
import type { Keys } from '../../core/path/path.js';
import { keyword, listAt } from './keywords.js';

/** Whether a `null` at some keys of an Effect schema stands for `undefined`. */
export function isUndefinedInEffect(schema: object, keys: Keys): boolean {
  let nodes = membersOf([(schema as { ast?: unknown }).ast]);
  for (const key of keys) nodes = membersOf(nodes.flatMap((node) => childrenAt(node, key)));
  const tags = nodes.map((node) => keyword(node, '_tag'));
  return tags.includes('Undefined') && !tags.includes('Null');
}

/** The input side of some nodes, without their unions and lazy references. */
function membersOf(nodes: unknown[]): unknown[] {
  const members: unknown[] = [];
  const pending = new Set(nodes);
  for (const node of pending) {
    const input = keyword(listAt(node, 'encoding').at(-1), 'to');
    const lazy = keyword(node, 'thunk');
    const parts =
      input ? [input]
      : typeof lazy === 'function' ? [(lazy as () => unknown)()]
      : listAt(node, 'types');
    for (const part of parts) pending.add(part);
    if (!parts.length) members.push(node);
  }
  return members;
}

function childrenAt(node: unknown, key: PropertyKey): unknown[] {
  if (typeof key === 'number') return [listAt(node, 'elements')[key] ?? listAt(node, 'rest')[0]];
  const named = listAt(node, 'propertySignatures').filter((each) => keyword(each, 'name') === key);
  const signatures = named.length ? named : listAt(node, 'indexSignatures');
  return signatures.map((signature) => keyword(signature, 'type'));
}
