import type { Container } from '../core/data/container.js';
import { findProperty } from '../core/data/properties.js';
import { failure } from '../core/errors/failure.js';
import type { Route } from '../core/path/path.js';
import { read } from '../read/step.js';
import { requireSlot } from './assign.js';
import { findTarget, lacksParents, writableSlot, type Target } from './target.js';

export type Updater = (current: never) => unknown;

export function currentValue(target: Target, route: Route): unknown {
  const slot = requireSlot(target, route);
  return lacksParents(target, route) ? undefined : read(target.node, [slot]);
}

/**
 * Runs the updater, and gives its result with the place where that now belongs. A caller that has
 * made the walk passes its `trail` and its end.
 */
export function prepareUpdate(
  object: unknown,
  route: Route,
  updater: Updater,
  trail: Target[] = [],
  before: Target = findTarget(object, route, trail),
): { trail: Target[]; target: Target; value: unknown } {
  const value = runUpdater(updater, currentValue(before, route), route);

  // The updater may have created, replaced or moved a parent, so the walk resumes where it differs.
  const resume =
    trail.find((level, depth) => !stillLeadsTo(level, trail[depth + 1] ?? before, route)) ?? before;
  trail.length = resume.depth;
  return { trail, target: findTarget(resume.node, route, trail), value };
}

export function runUpdater(updater: Updater, current: unknown, route: Route): unknown {
  try {
    return updater(current as never);
  } catch (cause) {
    throw failure('callback', route, route.keys.length, current, ', on which the callback threw', {
      cause,
    });
  }
}

function stillLeadsTo({ node, slot, depth }: Target, next: Target, route: Route): boolean {
  if (slot === undefined || writableSlot(node, route, depth) !== slot) return false;
  const property = findProperty(node as object, slot);
  // A getter without a setter cannot have been assigned to, and is not run twice.
  const isGetterOnly = property?.get !== undefined && property.set === undefined;
  return isGetterOnly || (node as Container)[slot] === next.node;
}
