import { isPlainObject, type Container } from '../../core/data/container.js';
import type { IdKeys } from '../../core/data/row-ids.js';
import type { AnyPath } from '../../core/path/path.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import { routeIfWellFormed, withEveryIndex } from '../../flat/pairs.js';
import type { Child } from '../input/children.js';
import { Expected } from '../input/convert-text.js';
import { GivenTree, keysToGiven, type Given } from '../input/given-tree.js';
import { Nesting } from '../input/nesting.js';
import { UNSET, type InputPlace } from '../input/reading.js';
import { withRequiredGroups } from '../input/required-groups.js';
import type { Shape } from '../shapes/shape.js';
import { followKeys, stepInto } from '../shapes/follow-keys.js';
import { partOf, type Pair } from './pair.js';
import { PairProblems } from './pair-problems.js';
import { keysBelow, repeatsIn, replacesElements } from './parsed-input.js';
import { PlaceReader } from './place-reader.js';
import { RowMatcher } from './row-matcher.js';

const LOST_INDICES =
  "has a parsed array that would replace the stored elements, and its parser may have dropped the indices; pass the form's own names, as express.urlencoded({ extended: false }) does, and end the name in [] to replace the whole array";

/** React adds such fields to the form of a server action. */
const REACT_FIELD = '$ACTION_';

interface Options {
  readonly base: Container | undefined;
  readonly ignoresUnknown: boolean;
  readonly idKeys: IdKeys;
}

/** Takes pairs one by one, and gives their values or their problems. */
export class PairReader {
  private readonly grammar = withEveryIndex(DOTTED);
  private readonly problems: PairProblems;
  private readonly tree: GivenTree<Pair>;
  private readonly nesting: Nesting<Pair>;
  private readonly places: PlaceReader;
  private readonly rows: RowMatcher;
  private readonly ignoresUnknown: boolean;
  private readonly base: Container | undefined;
  private hasArguments = false;
  private count = 0;

  constructor(
    private readonly shape: Shape,
    { base, ignoresUnknown, idKeys }: Options,
  ) {
    this.base = base;
    this.ignoresUnknown = ignoresUnknown;
    this.problems = new PairProblems(shape, this.grammar);
    this.tree = new GivenTree(shape);
    this.nesting = new Nesting({
      base,
      editsWholeValues: false,
      isForm: true,
      isOverride: ({ isSplit }) => isSplit,
      read: this.readPlace.bind(this),
      matchRows: this.matchRows.bind(this),
      report: this.problems.at.bind(this.problems),
    });
    this.places = new PlaceReader(shape, base !== undefined, this.nesting.readAt);
    this.rows = new RowMatcher(idKeys, this.problems);
  }

  /** For `'db.port=5433'`. */
  addText(text: string): void {
    this.hasArguments = true;
    const at = text.indexOf('=');
    if (at >= 0) this.add(text.slice(0, at), text.slice(at + 1), true);
    else this.problems.unsplit(++this.count);
  }

  add(name: AnyPath, value: unknown, isSplit = false): void {
    if (typeof name === 'string' && name.startsWith(REACT_FIELD)) return;
    const route = routeIfWellFormed(name, this.grammar);
    const appends = route?.appends ?? false;
    const pair = { name, value, appends, position: ++this.count, isSplit };
    if (!route) {
      if (!this.ignoresUnknown) this.problems.malformed(pair);
      return;
    }
    const steps = followKeys(this.shape, route.keys);
    const shape = steps.length === route.keys.length ? steps.at(-1)?.shape : undefined;
    if (!shape || (appends && !shape.element(0))) {
      if (!this.ignoresUnknown) this.problems.unknown(pair, () => route.keys);
    } else if (value !== undefined) this.tree.add(steps, pair);
  }

  finish(): Container {
    const values = this.nesting.result(this.tree.root);
    this.problems.throwIfAny('1 pair is wrong', 'pairs are wrong');
    // A form leaves a stored record as it is, but for what it names.
    return this.base && this.hasArguments ? withRequiredGroups(values, this.shape) : values;
  }

  private readPlace(given: Given<Pair>, inputs: Pair[], place: InputPlace): unknown {
    const pairs =
      inputs.every(({ value }) => typeof value === 'string') ? inputs : (
        this.unnest(given, inputs, place)
      );
    const [first] = pairs;
    if (!first) return UNSET;
    const reading = this.places.read(given, pairs, place);
    if (!(reading instanceof Expected)) return reading;
    this.problems.wrongValue(given, first, () => reading.problem);
    // The place counts as filled, so that it causes no further problem, such as a gap.
    return null;
  }

  private matchRows(rows: Child<Pair>[], stored: unknown[], isWholeList: boolean): void {
    // A parsed row has its id inside its value.
    for (const row of rows) {
      const { given } = row;
      if (given.inputs?.every(({ value }) => isPlainObject(value))) {
        given.inputs = given.inputs.filter((pair) => !this.moveBelow(given, pair, row.shape, true));
      }
    }
    this.rows.match(rows, stored, isWholeList);
  }

  /** Moves what is nested to its places below, and gives the pairs that stay. */
  private unnest(given: Given<Pair>, inputs: Pair[], { shape, held }: InputPlace): Pair[] {
    const isAlone = inputs.length === 1;
    const pairs = inputs.flatMap((input) => {
      const parts = repeatsIn(input, shape, isAlone) ?? [input];
      const left = parts.filter((pair) => !this.moveBelow(given, pair, shape, isAlone));
      if (left.length && !input.appends && replacesElements(input.value, held)) {
        this.problems.at(given, 'index', LOST_INDICES);
      }
      return left;
    });
    const isStoredList = Array.isArray(held) && !given.below && !shape.allows('object');
    return isStoredList && shape.element(0)?.allows('object') ? this.asRows(given, pairs) : pairs;
  }

  /** Parsed rows become those of a form that has the whole list, so that their ids count. */
  private asRows(given: Given<Pair>, pairs: Pair[]): Pair[] {
    const [first] = pairs;
    const rows = pairs.map(({ value }) => value);
    if (!first || !rows.every(isPlainObject)) return pairs;
    for (const index of rows.keys()) this.addBelow(given, index, partOf(first, rows));
    return [partOf(first, '', true)];
  }

  private moveBelow(given: Given<Pair>, pair: Pair, shape: Shape, isAlone: boolean): boolean {
    const keys = keysBelow(pair, shape, isAlone);
    for (const key of keys ?? []) this.addBelow(given, key, pair);
    return keys !== undefined;
  }

  private addBelow(given: Given<Pair>, key: string | number, parent: Pair): void {
    const pair = partOf(parent, (parent.value as Container)[key]);
    const step = stepInto(given.shape, key, false);
    if (!step) {
      if (!this.ignoresUnknown) this.problems.unknown(pair, () => [...keysToGiven(given), key]);
    } else if (pair.value !== undefined) this.tree.add([step], pair, given);
  }
}
