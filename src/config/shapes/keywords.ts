import { read } from '../../read/step.js';

export function keyword(node: unknown, name: string): unknown {
  return read(node, [name]);
}

export function listAt(node: unknown, name: string): unknown[] {
  const list = keyword(node, name);
  return Array.isArray(list) ? list : [];
}

/** The entries of a keyword that holds schemas by name, such as `properties`. */
export function entriesAt(node: unknown, name: string): [string, unknown][] {
  const record = keyword(node, name);
  return typeof record === 'object' && record ? Object.entries(record) : [];
}
