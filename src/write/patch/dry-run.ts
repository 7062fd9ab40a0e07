import { copyElements } from '../../core/data/elements.js';
import { putOwn } from '../../core/data/properties.js';
import type { Route } from '../../core/path/path.js';
import { requireSlot, withParents, type containerFor } from '../assign.js';
import type { Create } from '../creation.js';
import { findTarget, lacksParents, type Target } from '../target.js';
import { assertOpen } from '../transaction.js';
import type { PatchEntry } from './entries.js';
import { limitCreation, limitGaps } from './gaps.js';

/**
 * Throws what a patch's writes would, without writing. An earlier entry may add a parent or an
 * element that a later one needs, so what each adds to a container is kept in a shadow of it.
 */
export function dryRun(
  object: unknown,
  entries: readonly PatchEntry[],
  create: Create,
  make: typeof containerFor,
): void {
  const shadows = new Map<unknown, object>();
  const originals = new Map<unknown, unknown>();
  const [assertMayCreate, countGaps] = [limitCreation(create), limitGaps()];

  const shadowOf = (node: unknown): object => {
    let shadow = shadows.get(node);
    if (!shadow) {
      shadows.set(node, (shadow = Array.isArray(node) ? copyElements(node) : make('')));
      originals.set(shadow, node);
    }
    return shadow;
  };

  const isShadowed = ({ node, slot }: Target): boolean => {
    const shadow = shadows.get(node);
    return (
      shadow !== undefined && (Array.isArray(shadow) || Object.hasOwn(shadow, slot as PropertyKey))
    );
  };

  const findThroughShadows = (start: unknown, route: Route, trail: Target[]): Target => {
    const resumed = trail.length;
    const target = findTarget(start, route, trail);
    const level = [...trail.slice(resumed), target].find(isShadowed);
    return level ?
        findThroughShadows(shadows.get(level.node), route, trail.slice(0, level.depth))
      : target;
  };

  for (const { route, value } of entries) {
    const target = shadows.size ? findThroughShadows(object, route, []) : findTarget(object, route);
    assertMayCreate(target, route);
    const slot = requireSlot(target, route);
    const branch = withParents(target, route, value, make);
    countGaps(target, route);
    const node = originals.get(target.node) ?? target.node;
    assertOpen({ ...target, node }, route, 'assign');
    const grows = Array.isArray(target.node) && (slot as number) >= target.node.length;
    if (grows || lacksParents(target, route)) putOwn(shadowOf(node), slot, branch);
  }
}
