import { isObject } from '../../core/data/container.js';
import { refuse } from '../../core/errors/failure.js';
import { Limit } from '../../core/path/limits.js';
import { allowsHole, holeAt } from '../input/blanks.js';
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
  private readonly readRow: RowReader;
  private openRows = 0;

  constructor({ clears, readRow }: { clears: boolean; readRow: RowReader }) {
    this.clears = clears;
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
    const values: unknown[] = [];
    for (const pair of pairs) {
      const index = values.length;
      const shape = list.element(index);
      if (!shape) return new Expected([`given at most ${index} times`]);
      const isOptional = allowsHole(shape);
      if (isBlank(pair.value, shape, isOptional || this.clears)) {
        if (isOptional) values.push(holeAt(shape, () => [...keysToGiven(given), index]));
        // In a tuple, the values that follow would move.
        if (isOptional || !list.isTuple()) continue;
      }
      const value = this.elementOf(pair, { key: index, shape }, given);
      if (value instanceof Expected) return value;
      if (isValue(value)) values.push(value);
    }
    if (values.length) return new Elements(values);
    const blank = this.blankFor(pairs, list);
    // A hidden `ids[]=` is how a form sends an empty list.
    return blank === CLEARED && pairs.some(({ appends }) => appends) ? new Elements([]) : blank;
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
