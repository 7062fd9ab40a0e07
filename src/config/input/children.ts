import { isContainer } from '../../core/data/container.js';
import { isIndex } from '../../core/path/integer.js';
import { read } from '../../read/step.js';
import { allowsHole } from './blanks.js';
import { chooseMembers } from '../shapes/discriminators.js';
import type { Given } from './given-tree.js';
import { CLEARED, isValue, type InputPlace } from './reading.js';
import type { Shape } from '../shapes/shape.js';

/** A key below a container, with what its inputs come to. */
export interface Child<Input> extends InputPlace {
  readonly given: Given<Input>;
  readonly isElement: boolean;
  reading: unknown;
}

/**
 * Reads the keys below a container. Discriminators go first, since they say what the others mean.
 * `heldFor` gives what is in the container already, once the input has chosen among its members.
 */
export function readChildren<Input>(
  parent: Given<Input>,
  union: Shape,
  heldFor: (chosen: Shape) => unknown,
  readAt: (given: Given<Input>, place: InputPlace) => unknown,
): Child<Input>[] {
  const { below = new Map<string, Given<Input>>() } = parent;
  let early: Map<Given<Input>, unknown> | undefined;

  const givenAt = (key: string, shape: Shape): unknown => {
    const given = below.get(key);
    if (!given) return undefined;
    early ??= new Map();
    if (!early.has(given)) early.set(given, readAt(given, childOf(given, shape, undefined)));
    return early.get(given);
  };
  const chosen = chooseMembers(union, givenAt);
  const held = heldFor(chosen);
  const heldAt = (key: string, shape: Shape): unknown => {
    const reading = givenAt(key, shape);
    const isReplaced = reading === CLEARED || (reading !== undefined && isValue(reading));
    return isReplaced ? reading : read(held, [key]);
  };
  // The input may switch the member, and then the base's other discriminators are out of date.
  const shape = chooseMembers(chosen, heldAt);

  const children: Child<Input>[] = [];
  for (const given of below.values()) {
    const child = childOf(given, shape, held);
    child.reading = early?.has(given) ? early.get(given) : readAt(given, child);
    children.push(child);
  }
  return children;
}

function childOf<Input>(given: Given<Input>, parent: Shape, container: unknown): Child<Input> {
  const name = String(given.key);
  const isElement = namesElement(given.key, parent, container);
  // A key that only another member has is read as that member says. A form may send them all.
  const shape =
    (isElement ? parent.element(Number(name))
    : given.above?.shape.declared().has(name) ? parent.declared().get(name)
    : parent.entry(name)) ?? given.shape;
  return {
    given,
    isElement,
    shape,
    held: isElement === Array.isArray(container) ? read(container, [name]) : undefined,
    isOptional: isElement ? allowsHole(shape) : !parent.requires(name),
    reading: undefined,
  };
}

/** Where the shape allows both a list and a record, the base says which of them a number is a key of. */
function namesElement(key: string | number, parent: Shape, container: unknown): boolean {
  if (typeof key === 'number') {
    return Array.isArray(container) || !isContainer(container) || !parent.entry();
  }
  return Array.isArray(container) && isIndex(key) && parent.element(Number(key)) !== undefined;
}
