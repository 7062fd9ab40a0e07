import type { Container } from '../core/data/container.js';
import { findProperty } from '../core/data/properties.js';
import { failure, misuse } from '../core/errors/failure.js';
import type { Route } from '../core/path/path.js';
import { read } from '../read/step.js';
import { requireSlot } from './assign.js';
import { assertMayCreate, createIn } from './creation.js';
import { findTarget, lacksParents, writableSlot, type Target } from './target.js';

export type Updater = (current: never) => unknown;

export function currentValue(target: Target, route: Route): unknown {
  const slot = requireSlot(target, route);
  return lacksParents(target, route) ? undefined : read(target.node, [slot]);
}

/** Walks to the place and runs the updater there. The rules of creation hold before it runs, and after. */
export function prepareUpdate(
  object: unknown,
  route: Route,
  updater: Updater,
  options: unknown,
): { trail: Target[]; target: Target; value: unknown } {
  const create = createIn(options);
  const trail: Target[] = [];
  const before = findTarget(object, route, trail);
  assertMayCreate(before, route, create);
  const { target, value } = updateFrom(trail, before, route, updater);
  assertMayCreate(target, route, create);
  return { trail, target, value };
}

/** Runs the updater at the end of a walk, and gives its result with the place where that now belongs. */
export function updateFrom(
  trail: Target[],
  before: Target,
  route: Route,
  updater: Updater,
): { target: Target; value: unknown } {
  const value = runUpdater(updater, currentValue(before, route), route);

  // The updater may have created, replaced or moved a parent, so the walk resumes where it differs.
  const resume =
    trail.find((level, depth) => !stillLeadsTo(level, trail[depth + 1] ?? before, route)) ?? before;
  trail.length = resume.depth;
  return { target: findTarget(resume.node, route, trail), value };
}

export function runUpdater(updater: Updater, current: unknown, route: Route): unknown {
  if (typeof updater !== 'function') misuse('The updater is no function');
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
