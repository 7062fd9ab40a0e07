import { isContainer } from '../../core/data/container.js';
import { isIndex } from '../../core/path/integer.js';
import { read } from '../../read/step.js';
import { allowsHole, holeAt } from './blanks.js';
import { chooseMembers } from '../shapes/discriminators.js';
import { keysToGiven, type Given } from './given-tree.js';
import { CLEARED, isValue, type InputPlace } from './reading.js';
import type { Shape } from '../shapes/shape.js';

/** A key below a container, with what its inputs come to. */
export interface Child<Input> extends InputPlace {
  readonly given: Given<Input>;
  readonly isElement: boolean;
  /** Where an element lands, which its id may change. */
  index: number;
  held: unknown;
  reading: unknown;
}

interface ChildReader<Input> {
  /** What is in the container already, once the input has chosen among its members. */
  heldFor(chosen: Shape): unknown;
  /** Sees the elements before they are read. */
  arrange(elements: Child<Input>[]): void;
  readAt(given: Given<Input>, place: InputPlace): unknown;
}

/** Reads the keys below a container. Discriminators go first, since they say what the others mean. */
export function readChildren<Input>(
  parent: Given<Input>,
  union: Shape,
  reader: ChildReader<Input>,
): Child<Input>[] {
  const { below = new Map<string, Given<Input>>() } = parent;
  let early: Map<Given<Input>, unknown> | undefined;

  const givenAt = (key: string, shape: Shape): unknown => {
    const given = below.get(key);
    if (!given) return undefined;
    early ??= new Map();
    if (!early.has(given)) early.set(given, reader.readAt(given, childOf(given, shape, undefined)));
    return early.get(given);
  };
  const chosen = chooseMembers(union, givenAt);
  const held = reader.heldFor(chosen);
  const heldAt = (key: string, shape: Shape): unknown => {
    const reading = givenAt(key, shape);
    const isReplaced = reading === CLEARED || (reading !== undefined && isValue(reading));
    return isReplaced ? reading : read(held, [key]);
  };
  // The input may switch the member, and then the base's other discriminators are out of date.
  const shape = chooseMembers(chosen, heldAt);

  const children = Array.from(below.values(), (given) => childOf(given, shape, held));
  const elements = children.filter(({ isElement }) => isElement);
  if (elements.length) reader.arrange(elements.sort(byIndex));
  for (const child of children) {
    const { given } = child;
    child.reading = early?.has(given) ? early.get(given) : reader.readAt(given, child);
  }
  return children;
}

export function byIndex(one: Child<unknown>, other: Child<unknown>): number {
  return one.index - other.index;
}

/** What a child puts in its place, also if it is blank. */
export function valueOrHole({ reading, shape, given }: Child<unknown>): unknown {
  return isValue(reading) ? reading : holeAt(shape, () => keysToGiven(given));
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
    index: isElement ? Number(name) : -1,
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
