import { isContainer, isObject, isPlainObject, type Container } from '../../core/data/container.js';
import type { PathError } from '../../core/errors/path-error.js';
import { copyFields } from '../../write/shallow-copy.js';
import { defaultOf, type FoundDefault } from '../shapes/defaults.js';
import type { Shape } from '../shapes/shape.js';
import { readChildren, valueOrHole, type Child } from './children.js';
import { Edit } from './edit.js';
import { keysToGiven, type Given } from './given-tree.js';
import { KEEP_DEFAULT, layOver, OVER_INSTANCE, type DefaultRule } from './lay-over.js';
import { listOf } from './list-of.js';
import { CLEARED, Elements, isValue, UNSET, type InputPlace } from './reading.js';

/** Some inputs, and the rules by which they land. */
interface InputSource<Input> {
  readonly base: Container | undefined;
  /** Whether a container that is given whole, as JSON is, may also have its keys named. */
  readonly editsWholeValues: boolean;
  readonly isForm: boolean;
  /** Whether an input means to change one setting. If not, the inputs are all that there is, as in a form. */
  isOverride(input: Input): boolean;
  /** What the inputs that end at a place come to. It may add keys below the place. */
  read(given: Given<Input>, inputs: Input[], place: InputPlace): unknown;
  /** May give an element another index and another stored row than those that its name says. */
  matchRows?(rows: Child<Input>[], stored: unknown[], isWholeList: boolean): void;
  report(given: Given<Input>, reason: PathError['reason'], problem: string): void;
}

const CURE = 'and the rest of it would be lost; use loadConfig, or pass the option base';

/** Without a base, the result is for a later `merge`, which does not know the default. */
const NEEDS_BASE: DefaultRule = ({ value }) =>
  value === undefined || (isObject(value) && Object.keys(value).length) ?
    `names a part of a default, ${CURE}`
  : undefined;

/** Turns a tree of inputs into nested values, from the top down, and lays them over a base. */
export class Nesting<Input> {
  constructor(private readonly source: InputSource<Input>) {}

  /** The layer, or a copy of the base with the inputs applied. */
  result(root: Given<Input>): Container {
    const { base } = this.source;
    const nested = this.readAt(root, { shape: root.shape, held: base, isOptional: false });
    if (isValue(nested) && nested !== base) return nested as Container;
    return base ? copyFields(base) : {};
  }

  /** What a place holds once its inputs, and those below it, have landed. */
  readonly readAt = (given: Given<Input>, place: InputPlace): unknown => {
    const reading = given.inputs ? this.source.read(given, given.inputs, place) : UNSET;
    if (reading instanceof Elements) {
      return given.below ? this.withParts(given, place, reading) : reading.values;
    }
    const own = isObject(reading) ? this.layWhole(given, place, reading) : reading;
    return given.below ? this.withParts(given, place, own) : own;
  };

  /** `undefined` if defaults do not matter to the place. */
  private defaultRule({ first }: Given<Input>): DefaultRule | undefined {
    if (this.source.base) return KEEP_DEFAULT;
    return first && this.source.isOverride(first) ? NEEDS_BASE : undefined;
  }

  private layWhole(given: Given<Input>, place: InputPlace, value: object): unknown {
    const judgeDefault = this.defaultRule(given);
    if (!judgeDefault) return value;
    return layOver(value, place, keysToGiven(given), {
      judgeDefault,
      report: (_, reason, problem) => {
        this.source.report(given, reason, problem);
      },
    });
  }

  /** A place whose keys are named. `own` is what the inputs at the place itself come to. */
  private withParts(given: Given<Input>, place: InputPlace, own: unknown): unknown {
    const elements = own instanceof Elements ? own : undefined;
    const hasValue = !elements && isValue(own);
    const judgeDefault = this.defaultRule(given);
    let held = hasValue ? own : place.held;
    let fallback: FoundDefault | undefined;
    const heldFor = (chosen: Shape): unknown => {
      if (held !== undefined || !judgeDefault) return held;
      fallback = defaultOf(place.shape, () => keysToGiven(given), chosen);
      return (held = fallback?.value);
    };

    const arrange = (rows: Child<Input>[]): void => {
      const isWholeList = elements?.isWholeList ?? false;
      // In a whole list, an index says nothing of which stored row is meant.
      if (isWholeList) for (const row of rows) row.held = undefined;
      if (Array.isArray(held)) this.source.matchRows?.(rows, held, isWholeList);
    };

    const children = readChildren(given, place.shape, { heldFor, arrange, readAt: this.readAt });
    const hasNames = children.some((child) => !child.isElement && isValue(child.reading));
    const hasIndices = children.some((child) => child.isElement && isValue(child.reading));
    const isNamed = hasNames || hasIndices;
    if (!isNamed && (hasValue || own === CLEARED)) return own;

    const indexed = children.filter(({ isElement }) => isElement);
    const isList =
      !hasNames &&
      (hasIndices || Boolean(elements) || (indexed.length > 0 && !isPlainObject(held)));
    const isEdited =
      this.source.editsWholeValues && (isList ? Array.isArray(own) : isPlainObject(own));
    if (hasValue && !isEdited) {
      this.reportClash(given, 'a value and keys below it');
      return own;
    }
    if (!isList && (elements ?? (hasIndices && !place.shape.allows('any')))) {
      this.reportClash(given, 'elements and named keys');
    }
    if (isNamed && isObject(held) && !isContainer(held)) {
      this.source.report(given, 'unsafe', OVER_INSTANCE);
    }

    const result =
      isList ?
        listOf(
          given,
          indexed,
          { held: Array.isArray(held) ? held : undefined, appended: elements },
          this.source,
        )
      : groupOf(given, children, isContainer(held) && !Array.isArray(held) ? held : undefined);
    if (fallback && !isNamed && result === held) return UNSET;
    // Inside an element, it has been said already.
    const losesElements =
      judgeDefault === NEEDS_BASE &&
      isList &&
      hasIndices &&
      place.held === undefined &&
      !hasValue &&
      keysToGiven(given).every((key) => typeof key === 'string');
    const problem =
      losesElements ?
        `names an element of an array, ${CURE}`
      : fallback && isValue(result) && !namesAll(children, held) && judgeDefault?.(fallback);
    if (problem) this.source.report(given, 'conflict', problem);
    return result;
  }

  private reportClash(given: Given<Input>, both: string): void {
    this.source.report(given, 'conflict', `clashes with another name: one place has both ${both}`);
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

/** Whether the inputs replace every key of a default, so that nothing is kept of it. */
function namesAll(children: Child<unknown>[], fallback: unknown): boolean {
  if (!isPlainObject(fallback)) return !isObject(fallback) && fallback !== undefined;
  const replaced = children.filter(
    ({ held, reading }) => held !== undefined && !isPlainObject(held) && isValue(reading),
  );
  return replaced.filter(({ given }) => !given.below).length === Object.keys(fallback).length;
}
