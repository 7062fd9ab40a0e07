import type { Container } from '../../core/data/container.js';
import type { AnyPath } from '../../core/path/path.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import { routeIfWellFormed, withEveryIndex } from '../../flat/pairs.js';
import { Expected } from '../input/convert-text.js';
import { GivenTree, keysToGiven, type Given } from '../input/given-tree.js';
import { Nesting } from '../input/nesting.js';
import { UNSET, type InputPlace } from '../input/reading.js';
import { withRequiredGroups } from '../input/required-groups.js';
import type { Shape } from '../shapes/shape.js';
import { followKeys, stepInto } from '../shapes/follow-keys.js';
import { partOf, type Pair } from './pair.js';
import { PairProblems } from './pair-problems.js';
import { keysBelow, looksLikeEdits, repeatsIn } from './parsed-input.js';
import { PlaceReader } from './place-reader.js';

const LOST_INDICES =
  "has only parts of rows, and no indices to say which; pass the form's own names, as express.urlencoded({ extended: false }) does";

/** Takes pairs one by one, and gives their values or their problems. */
export class PairReader {
  private readonly grammar = withEveryIndex(DOTTED);
  private readonly problems: PairProblems;
  private readonly tree: GivenTree<Pair>;
  private readonly nesting: Nesting<Pair>;
  private readonly places: PlaceReader;
  private readonly ignoresUnknown: boolean;
  private readonly base: Container | undefined;
  private hasArguments = false;
  private count = 0;

  constructor(
    private readonly shape: Shape,
    { base, ignoresUnknown }: { base: Container | undefined; ignoresUnknown: boolean },
  ) {
    this.base = base;
    this.ignoresUnknown = ignoresUnknown;
    this.problems = new PairProblems(shape, this.grammar);
    this.tree = new GivenTree(shape);
    this.nesting = new Nesting({
      base,
      editsWholeValues: false,
      closesGaps: true,
      isOverride: ({ isSplit }) => isSplit,
      read: this.readPlace.bind(this),
      report: this.problems.at.bind(this.problems),
    });
    // A template cannot say what a cleared place should hold.
    const clears = base !== undefined && !shape.isTemplate;
    this.places = new PlaceReader({ clears, readRow: this.nesting.readAt });
  }

  /** For `'db.port=5433'`. */
  addText(text: string): void {
    this.hasArguments = true;
    const at = text.indexOf('=');
    if (at >= 0) this.add(text.slice(0, at), text.slice(at + 1), true);
    else this.problems.unsplit(++this.count);
  }

  add(name: AnyPath, value: unknown, isSplit = false): void {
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

  /** Moves what is nested to its places below, and gives the pairs that stay. */
  private unnest(given: Given<Pair>, inputs: Pair[], { shape, held }: InputPlace): Pair[] {
    const isAlone = inputs.length === 1;
    const pairs = inputs.flatMap((input) => {
      const repeats = repeatsIn(input, shape, isAlone);
      if (repeats && looksLikeEdits(input.value, held)) {
        this.problems.at(given, 'index', LOST_INDICES);
      }
      return repeats ?? input;
    });
    return pairs.filter((pair) => {
      const keys = keysBelow(pair, shape, isAlone);
      for (const key of keys ?? []) this.addBelow(given, key, pair);
      return !keys;
    });
  }

  private addBelow(given: Given<Pair>, key: string | number, parent: Pair): void {
    const pair = partOf(parent, (parent.value as Container)[key]);
    const step = stepInto(given.shape, key, false);
    if (!step) {
      if (!this.ignoresUnknown) this.problems.unknown(pair, () => [...keysToGiven(given), key]);
    } else if (pair.value !== undefined) this.tree.add([step], pair, given);
  }
}
