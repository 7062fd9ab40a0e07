import { isObject } from '../../core/data/container.js';
import { refuse } from '../../core/errors/failure.js';
import { Limit } from '../../core/path/limits.js';
import { allowsHole, BLANK_IN_TEMPLATE, holeAt } from '../input/blanks.js';
import { Expected } from '../input/convert-text.js';
import { createGiven, keysToGiven, type Given } from '../input/given-tree.js';
import { valueOrText } from '../input/own-conversion.js';
import { BLANK, CLEARED, Elements, isValue, type InputPlace } from '../input/reading.js';
import type { Shape } from '../shapes/shape.js';
import { convertValue, isBlank, takesFile } from './convert-pairs.js';
import { partOf, type Pair } from './pair.js';

type RowReader = (row: Given<Pair>, place: InputPlace) => unknown;

/** Works out what the pairs at one place come to: a value, a list's elements, a blank, or what was `Expected`. */
export class PlaceReader {
  /** Whether a blank takes away what the base has. */
  private readonly clears: boolean;
  private readonly hasTypedResult: boolean;
  private readonly readRow: RowReader;
  private openRows = 0;

  constructor(root: Shape, hasBase: boolean, readRow: RowReader) {
    // A template cannot say what a cleared place should hold.
    this.clears = hasBase && !root.isTemplate;
    this.hasTypedResult = hasBase && root.isTemplate;
    this.readRow = readRow;
  }

  read(given: Given<Pair>, pairs: Pair[], { shape, isOptional }: InputPlace): unknown {
    const filled = pairs.filter(({ value }) => !this.isBlankHere(value, shape, isOptional));
    const last = filled.at(-1)?.value;
    const isList = shape.element(0) !== undefined;
    const isRepeated = pairs.length > 1 || pairs.some(({ appends }) => appends);
    if (!filled.length && !(isList && isRepeated)) return this.blankFor(pairs, shape);

    const value = convertValue(last, shape);
    // A file is one element of a list of files, and an array is the list itself.
    const isElement =
      value instanceof Expected ||
      (typeof last !== 'string' && last !== null && !Array.isArray(last) && shape.allows('array'));
    const isOneValue = filled.length === 1 && !filled[0]?.appends && !isElement;
    const reading = !isList || isOneValue ? value : this.elementsOf(given, pairs, shape);
    if (typeof last !== 'string' || (isList && isRepeated && !isOneValue)) return reading;

    const ours = reading instanceof Elements ? reading.values : reading;
    return valueOrText(ours, last, shape) === ours ? reading : last;
  }

  /** One blank is not the first element of a list, unless that can be an empty text. */
  private isBlankHere(value: unknown, shape: Shape, isOptional: boolean): boolean {
    if (!isBlank(value, shape, isOptional || this.clears)) return false;
    if (value === '' && shape.isTuple() && !this.clears) return false;
    const element = shape.element(0);
    return !element || isBlank(value, element, allowsHole(element) || this.clears);
  }

  /** A file input that was left alone must not clear the stored file. */
  private blankFor(pairs: Pair[], shape: Shape): unknown {
    const clears =
      this.clears &&
      pairs.some(({ value }) => value === '') &&
      !takesFile(shape.element(0) ?? shape);
    return clears ? CLEARED : BLANK;
  }

  private elementsOf(given: Given<Pair>, pairs: Pair[], list: Shape): unknown {
    let end = pairs.length;
    while (end && this.isSpare(pairs[end - 1] as Pair, list.element(end - 1), given)) end--;

    const values: unknown[] = [];
    // A row that has only blanks is spare too, if it is at the end.
    let length = 0;
    for (const [index, pair] of pairs.slice(0, end).entries()) {
      const shape = list.element(index);
      if (!shape) return new Expected([`given at most ${index} times`]);
      const isOptional = allowsHole(shape);
      const value =
        isBlank(pair.value, shape, isOptional || this.clears) ? BLANK : (
          this.elementOf(pair, { key: index, shape }, given)
        );
      if (value instanceof Expected) return value;
      values.push(isValue(value) ? value : holeAt(shape, () => [...keysToGiven(given), index]));
      if (!isValue(value) && !isOptional) continue;
      // A blank never moves a later value.
      if (length < index && this.hasTypedResult) return new Expected([], BLANK_IN_TEMPLATE);
      length = index + 1;
    }
    values.length = length;

    // A hidden `ids[]=` is how a form says that it has the whole list, which may be empty.
    const isWholeList =
      pairs.slice(end).some(({ value, appends }) => appends && value === '') &&
      !takesFile(list.element(0) ?? list);
    return values.length || isWholeList ?
        new Elements(values, isWholeList)
      : this.blankFor(pairs, list);
  }

  /** Whether a pair at the end of a list is a blank that stands for no element. */
  private isSpare(
    { value, appends }: Pair,
    element: Shape | undefined,
    list: Given<Pair>,
  ): boolean {
    const isMark = appends && value === '';
    if (!element) return isMark;
    if (!allowsHole(element)) return isMark || isBlank(value, element, this.clears);
    return isMark && list.below !== undefined && element.allows('object');
  }

  private elementOf(pair: Pair, step: { key: number; shape: Shape }, list: Given<Pair>): unknown {
    const { value } = pair;
    const { shape } = step;
    if (typeof value === 'string') return valueOrText(convertValue(value, shape), value, shape);
    if (!isObject(value)) return value;
    const part = partOf(pair, value);
    const row = createGiven(step, list, part);
    row.inputs = [part];
    if (++this.openRows > Limit.NestedRows) {
      refuse(
        [],
        `The input has arrays that are nested over ${Limit.NestedRows} levels deep`,
        'limit',
      );
    }
    const reading = this.readRow(row, { shape, held: undefined, isOptional: false });
    this.openRows--;
    return reading;
  }
}
