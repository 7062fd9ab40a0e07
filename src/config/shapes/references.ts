import { parsePointer } from '../../core/convert/parse-pointer.js';
import { isObject } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import { keyword } from './keywords.js';

/**
 * The function that this returns gives the schema that a `$ref` names. For another document it
 * gives `undefined`, which allows anything.
 */
export function createResolver(root: unknown): (reference: string) => unknown {
  let byId: Map<unknown, unknown> | undefined;
  const named = (id: string): unknown => (byId ??= schemasById(root)).get(id);
  return (reference) => {
    const [, id = '', pointer = ''] = /^([^#]*)(?:#(.*))?$/s.exec(reference) ?? [];
    if (pointer && !pointer.startsWith('/')) return named(`#${pointer}`);
    const document = id ? named(id) : root;
    const follow = (text: string): unknown => read(document, parsePointer(text));
    // Not every library encodes its names as a URL does.
    return follow(pointer) ?? follow(decodeURIComponent(pointer));
  };
}

/** TypeBox refers to a recursive type by its `$id`. An anchor is listed as `#name`. */
function schemasById(root: unknown): Map<unknown, unknown> {
  const byId = new Map<unknown, unknown>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    byId.set(keyword(node, '$id'), node);
    const anchor = keyword(node, '$anchor') ?? keyword(node, '$dynamicAnchor');
    if (typeof anchor === 'string') byId.set(`#${anchor}`, node);
    for (const child of Object.values(node)) nodes.add(child);
  }
  return byId;
}
