import { failure } from '../errors/describe.js';
import { read } from '../read/step.js';
import type { Route } from '../syntax/path.js';
import { requireSlot } from './assign.js';
import type { Target } from './target.js';

export type Updater = (current: never) => unknown;

export function currentValue(target: Target, route: Route): unknown {
  const slot = requireSlot(target, route);
  return target.depth < route.keys.length - 1 ? undefined : read(target.node, { keys: [slot] });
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
