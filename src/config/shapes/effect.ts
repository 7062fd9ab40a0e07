// Effect's JSON Schema has no defaults, and says `null` also where only `undefined` is allowed.
// Its syntax tree has what that lacks.
import type { Keys } from '../../core/path/path.js';
import { read } from '../../read/step.js';
import { keyword, listAt } from './keywords.js';
import type { Default } from './marks.js';

/** Whether a `null` at some keys of an Effect schema stands for `undefined`. */
export function isUndefinedInEffect(schema: object, keys: Keys): boolean {
  const tags = membersOf(nodesAt(schema, keys)).map((node) => keyword(node, '_tag'));
  return tags.includes('Undefined') && !tags.includes('Null');
}

/** A key has a default if its input may be left out, and its output may not. */
export function defaultInEffect(schema: object, keys: Keys): Default | undefined {
  const isOptional = (node: unknown): unknown => read(node, ['context', 'isOptional']);
  const link = nodesAt(schema, keys)
    .filter((node) => !isOptional(node))
    .map((node) => listAt(node, 'encoding').at(-1))
    .find((each) => isOptional(keyword(each, 'to')));
  if (!link) return undefined;
  const decode = read(link, ['transformation', 'decode']) as { transform(input: object): unknown };
  return {
    // An effect that has not succeeded yet would need Effect's runtime.
    read: () => read(decode.transform({ _tag: 'None' }), ['value', 'value']),
    isInput: (value) => value !== undefined,
  };
}

function nodesAt(schema: object, keys: Keys): unknown[] {
  let nodes = [(schema as { ast?: unknown }).ast];
  for (const key of keys) nodes = membersOf(nodes).flatMap((node) => childrenAt(node, key));
  return nodes;
}

/** The input side of some nodes, without their unions and lazy references. */
function membersOf(nodes: unknown[]): unknown[] {
  const members: unknown[] = [];
  const pending = new Set(nodes);
  for (const node of pending) {
    const input = keyword(listAt(node, 'encoding').at(-1), 'to');
    // A default makes a container optional, and leaves the defaults inside it out of its input.
    const isContainer = /^(Objects|Arrays)$/.test(String(keyword(node, '_tag')));
    if (input && isContainer) members.push(node);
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
