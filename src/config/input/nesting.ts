import { isContainer, isPlainObject, type Container } from '../../core/data/container.js';
import type { PathError } from '../../core/errors/path-error.js';
import { mergeLayer } from '../merge/merge-layer.js';
import { copyFields } from '../../write/shallow-copy.js';
import { holeAt } from './blanks.js';
import { readChildren, type Child } from './children.js';
import { Edit } from './edit.js';
import { keysToGiven, type Given } from './given-tree.js';
import { CLEARED, Elements, isValue, UNSET, type InputPlace } from './reading.js';

/** How variables and pairs differ. */
interface InputSource<Input> {
  /** Variables may lie over a group's JSON, and a blank one is unset. Pairs close the gaps in a new list. */
  readonly kind: 'variables' | 'pairs';
  /** What the inputs that end at a place come to. It may add keys below the place. */
  read(given: Given<Input>, inputs: Input[], place: InputPlace): unknown;
  report(given: Given<Input>, reason: PathError['reason'], problem: string): void;
}

/** Turns a tree of inputs into nested values, from the top down, and lays them over a base. */
export class Nesting<Input> {
  constructor(
    private readonly source: InputSource<Input>,
    private readonly base: Container | undefined,
  ) {}

  /** The layer, or a copy of the base with the inputs applied. */
  result(root: Given<Input>): Container {
    const { base } = this;
    const nested = this.readAt(root, { shape: root.shape, held: base, isOptional: false });
    if (isValue(nested) && nested !== base) return nested as Container;
    return base ? copyFields(base) : {};
  }

  /** What a place holds once its inputs, and those below it, have landed. */
  readonly readAt = (given: Given<Input>, place: InputPlace): unknown => {
    const reading = given.inputs ? this.source.read(given, given.inputs, place) : UNSET;
    const elements = reading instanceof Elements ? reading.values : undefined;
    const hasValue = !elements && isValue(reading);
    const own = hasValue ? overlay(place.held, reading) : reading;
    if (!given.below) return elements ?? own;

    const held = hasValue ? own : place.held;
    const children = readChildren(given, { shape: place.shape, held }, this.readAt);
    const hasNames = children.some((child) => !child.isElement && isValue(child.reading));
    const hasIndices = children.some((child) => child.isElement && isValue(child.reading));
    if (!hasNames && !hasIndices && (hasValue || own === CLEARED)) return own;

    const indexed = children.filter(({ isElement }) => isElement);
    const isList =
      !hasNames &&
      (hasIndices || Boolean(elements) || (indexed.length > 0 && !isPlainObject(held)));
    const isJson =
      this.source.kind === 'variables' && (isList ? Array.isArray(own) : isPlainObject(own));
    if (hasValue && !isJson) {
      this.reportClash(given, 'a value and keys below it');
      return own;
    }
    if (!isList && (elements ?? (hasIndices && !place.shape.allows('any')))) {
      this.reportClash(given, 'elements and named keys');
    }
    return isList ?
        this.listOf(given, indexed, Array.isArray(held) ? held : undefined, elements)
      : groupOf(given, children, isContainer(held) && !Array.isArray(held) ? held : undefined);
  };

  private reportClash(given: Given<Input>, both: string): void {
    this.source.report(given, 'conflict', `clashes with another name: one place has both ${both}`);
  }

  private listOf(
    given: Given<Input>,
    children: Child<Input>[],
    held: unknown[] | undefined,
    appended: unknown[] | undefined,
  ): unknown {
    const indexOf = (child: Child<Input>): number => Number(child.given.key);
    children.sort((one, other) => indexOf(one) - indexOf(other));
    const isPairs = this.source.kind === 'pairs';
    while (!isPairs && children.length && !isValue(children.at(-1)?.reading)) children.pop();
    // To close a gap in a tuple would move a value to another's position.
    const movesUp = isPairs && !given.shape.isTuple();
    const closesGaps = movesUp && !this.base;

    const list = new Edit(children.length ? held : undefined, [], given);
    const stored = list.node.length;
    let next = stored;
    for (const child of children) {
      const [index, { reading, isOptional }] = [indexOf(child), child];
      const isNext = closesGaps || index === next;
      if (index < stored) {
        if (isValue(reading) || reading === CLEARED) list.put(index, valueOrHole(child));
      } else if (isValue(reading) || (reading !== UNSET && isOptional && isNext)) {
        if (!isNext) {
          this.source.report(child.given, 'index', `leaves a gap: the list has no element ${next}`);
          return list.node;
        }
        list.put(list.node.length, valueOrHole(child));
        next++;
      } else if (isNext && movesUp) {
        // A spare input that was left blank is no gap.
        next++;
      }
    }
    for (const element of appended ?? []) list.put(list.node.length, element);
    return list.node.length || appended ? list.node : UNSET;
  }
}

function groupOf(
  given: Given<unknown>,
  children: Child<unknown>[],
  held: Container | undefined,
): unknown {
  // Blanks alone make up no group.
  if (!held && !children.some(({ reading }) => isValue(reading))) return UNSET;
  const group = new Edit(held, {}, given);
  for (const child of children) {
    if (!isValue(child.reading) && child.reading !== CLEARED) continue;
    const [key, value] = [String(child.given.key), valueOrHole(child)];
    if (value === undefined) group.remove(key);
    else group.put(key, value);
  }
  return group.node;
}

function valueOrHole({ reading, shape, given }: Child<unknown>): unknown {
  return isValue(reading) ? reading : holeAt(shape, () => keysToGiven(given));
}

/** A plain object merges into one that is there, as in `merge`. Any other value replaces what is there. */
function overlay(held: unknown, value: unknown): unknown {
  return isPlainObject(held) && isPlainObject(value) ? mergeLayer(held, value, new Set()) : value;
}
