import { fieldName } from '../../core/convert/field-name.js';
import type { Container } from '../../core/data/container.js';
import { throwAll } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { nameLevel, quote } from '../../core/errors/wording.js';
import type { AnyPath, Keys } from '../../core/path/path.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import type { FlatRoute } from '../../flat/draft.js';
import { routeOf, withEveryIndex } from '../../flat/pairs.js';
import { Expected } from '../shapes/convert-text.js';
import { GivenTree, type Given } from '../shapes/given-tree.js';
import type { Shape } from '../shapes/shape.js';
import { convertRepeats, isUnset, type Repeats } from './convert-pairs.js';
import { followKeys } from './follow-keys.js';

/** Takes pairs one by one, and gives their layer or all their problems. */
export class PairReader {
  private readonly problems: PathError[] = [];
  private readonly repeats = new Map<Given, Repeats & { route: FlatRoute }>();
  private readonly grammar = withEveryIndex(DOTTED);
  private readonly tree: GivenTree;

  constructor(
    private readonly shape: Shape,
    private readonly ignoresUnknown: boolean,
  ) {
    this.tree = new GivenTree(shape, 'pairs', this.report.bind(this));
  }

  /** For `'db.port=5433'`. Without an `=`, the text may be a value, and so is not shown. */
  addText(text: string, position: number): void {
    const at = text.indexOf('=');
    if (at >= 0) this.add(text.slice(0, at), text.slice(at + 1));
    else {
      const message = `pair ${position} has no '='; write path=value`;
      this.problems.push(new PathError(message, { reason: 'malformed', path: [], reached: [] }));
    }
  }

  add(path: AnyPath, value: unknown): void {
    const route = this.parse(path);
    if (!route) return;
    const steps = followKeys(this.shape, route.keys);
    const shape = steps.length === route.keys.length ? steps.at(-1)?.shape : undefined;
    if (!shape || (route.appends && !shape.element(0))) {
      if (!this.ignoresUnknown) this.reportUnknown(route, steps.length);
      return;
    }

    // `querystring.parse` and its like give a repeated name's texts as an array.
    const isRepeated =
      shape.allows('array') &&
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((each) => typeof each === 'string');
    for (const each of isRepeated ? (value as unknown[]) : [value]) {
      if (isUnset(each, shape)) continue;
      const given = this.tree.at(steps, path);
      const repeats = this.repeats.get(given) ?? { route, values: [], appends: false };
      repeats.values.push(each);
      repeats.appends ||= route.appends || isRepeated;
      this.repeats.set(given, repeats);
    }
  }

  finish(): Container {
    for (const [given, repeats] of this.repeats) {
      const result = convertRepeats(repeats, given.shape);
      if (result instanceof Expected) {
        this.report('malformed', repeats.route.path, result.problem, repeats.route.keys);
      } else if ('value' in result) given.value = result.value;
      else given.appended = result.elements;
    }
    const layer = this.tree.nest();
    throwAll(this.problems, '1 pair is wrong', 'pairs are wrong');
    return layer;
  }

  private parse(path: AnyPath): FlatRoute | undefined {
    try {
      return routeOf(path, this.grammar);
    } catch (error) {
      if (!(error instanceof PathError) || error.reason === 'limit') throw error;
      if (!this.ignoresUnknown) this.problems.push(error);
      return undefined;
    }
  }

  private reportUnknown({ path, keys }: FlatRoute, depth: number): void {
    const [reached, key] = [keys.slice(0, depth), keys[depth]];
    if (key === '__proto__') this.report('unsafe', path, "has the key '__proto__'", reached, key);
    else if (key === undefined) this.report('missing', path, 'names no list', reached);
    else {
      const mended = followKeys(this.shape, keys, true).map((step) => step.key);
      const hint =
        mended.length === keys.length ? `; did you mean ${quote(fieldName(mended))}?` : '';
      this.report('missing', path, `is no known path${hint}`, reached, key);
    }
  }

  private report(
    reason: PathError['reason'],
    path: AnyPath,
    problem: string,
    reached: Keys = [],
    key?: PropertyKey,
  ): void {
    const name = typeof path === 'string' ? quote(path) : nameLevel(path, '.');
    this.problems.push(new PathError(`${name} ${problem}`, { reason, path, reached, key }));
  }
}
