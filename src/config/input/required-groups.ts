import { isPlainObject, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { read } from '../../read/step.js';
import { copyFields } from '../../write/shallow-copy.js';
import { chooseMembers } from '../shapes/discriminators.js';
import type { Shape } from '../shapes/shape.js';

const groupsByShape = /* @__PURE__ */ new WeakMap<Shape, [string, Shape][]>();

/** The declared keys that can hold a group. */
function groupsIn(shape: Shape): [string, Shape][] {
  const groups =
    groupsByShape.get(shape) ??
    [...shape.declared()].filter(([, child]) => child.allows('object') && child.declared().size);
  groupsByShape.set(shape, groups);
  return groups;
}

/**
 * An object in which each required group that is missing starts as `{}`, so that its own defaults
 * apply. It goes down the declared keys, and copies only what it changes.
 */
export function withRequiredGroups(
  group: Container,
  union: Shape,
  above: readonly Shape[] = [],
): Container {
  // A group that requires itself can never be complete.
  if (union.isTemplate || above.includes(union)) return group;
  const shape = chooseMembers(union, (key) => read(group, [key]));
  let result = group;
  for (const [key, child] of groupsIn(shape)) {
    const held = read(group, [key]);
    const isMissing =
      held === undefined &&
      shape.requires(key) &&
      child.members.every((member) => member.kind === 'object' && !member.default);
    if (!isMissing && !isPlainObject(held)) continue;
    const filled = withRequiredGroups(held ?? {}, child, [...above, union]);
    if (filled === held) continue;
    if (result === group) result = copyFields(group);
    putOwn(result, key, filled);
  }
  return result;
}
