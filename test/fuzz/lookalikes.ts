// `Flatten` has a documented gap: a flat path that also fits the pattern of another. This finds them.
import { childrenAt, type Schema } from './schema.js';

function containersIn(schema: Schema): Schema[] {
  if (schema.kind === 'union') return schema.members.flatMap(containersIn);
  return schema.kind === 'leaf' ? [] : [schema];
}

function isOpenEnded(schema: Schema): boolean {
  return containersIn(schema).some((container) =>
    container.kind === 'object' ?
      container.properties.some((property) => isOpenEnded(property.schema))
    : container.kind === 'tuple' ? container.rest !== undefined || container.items.some(isOpenEnded)
    : true,
  );
}

function mixesPatterns(containers: Schema[]): boolean {
  return (
    containers.length > 1 ||
    containers.some(
      (container) =>
        (container.kind === 'record' && isOpenEnded(container.item)) ||
        (container.kind === 'tuple' &&
          container.rest !== undefined &&
          containersIn(container.rest).length > 0),
    )
  );
}

export function mayLookLikeAnother(root: Schema, keys: string[]): boolean {
  let nodes = [root];
  let [isPattern, isMixed] = [false, keys.includes('')];
  for (const key of keys) {
    const containers = nodes.flatMap(containersIn);
    isPattern ||= containers.some((container) => container.kind !== 'object');
    isMixed ||= mixesPatterns(containers);
    nodes = nodes.flatMap((node) => childrenAt(node, key, root));
  }
  return isPattern && isMixed;
}
