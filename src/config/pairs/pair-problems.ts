import { PathError } from '../../core/errors/path-error.js';
import { excerpt, nameLevel, quote } from '../../core/errors/wording.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import type { AnyPath, Keys } from '../../core/path/path.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { routeOf } from '../../flat/pairs.js';
import { keysToGiven, type Given } from '../input/given-tree.js';
import { Problems } from '../input/problems.js';
import type { Shape } from '../shapes/shape.js';
import { didYouMean, followKeys } from '../shapes/follow-keys.js';
import type { Pair } from './pair.js';

// Wrong names are listed before wrong values, and those before clashes.
const FIRST_VALUE = 1e12;

/** The problems of some pairs, and their words. */
export class PairProblems extends Problems {
  private lastUnsplit: number | undefined;

  constructor(
    private readonly shape: Shape,
    private readonly grammar: Grammar,
  ) {
    super();
  }

  /** Without an `=`, the text may be a value, and so is not shown. */
  unsplit(position: number): void {
    this.lastUnsplit = position;
    this.add(position, () => {
      const message = `pair ${position} has no '='; write path=value`;
      return new PathError(message, { reason: 'malformed', path: [], reached: [] });
    });
  }

  /** A string after one without an `=` may be its value, as in `db.password hunter2==`. It is not shown either. */
  private isStrayValue({ position, isSplit }: Pair): boolean {
    if (!isSplit || this.lastUnsplit !== position - 1) return false;
    this.add(position, () => {
      const message = `pair ${position} names no known path`;
      return new PathError(message, { reason: 'missing', path: [], reached: [] });
    });
    return true;
  }

  malformed(pair: Pair): void {
    if (this.isStrayValue(pair)) return;
    this.add(pair.position, () => {
      const error = errorOfRoute(pair.name as AnyPath, this.grammar);
      const shown = withoutValue(pair);
      if (shown === undefined) return error;
      const { reason, reached, path } = error;
      const message = `Path is malformed: ${excerpt(shown)}`;
      return new PathError(message, { reason, reached, path: pair.isSplit ? shown : path });
    });
  }

  /** For a path of which the shape has only the start. */
  unknown(pair: Pair, keysOf: () => Keys): void {
    if (this.isStrayValue(pair)) return;
    this.add(pair.position, () => {
      const keys = keysOf();
      const depth = followKeys(this.shape, keys).length;
      const [reached, key] = [keys.slice(0, depth), keys[depth]];
      const error = (reason: PathError['reason'], problem: string): PathError =>
        problemWith(pair, withoutValue(pair), problem, { reason, keys, reached, key });
      if (isForbiddenKey(key)) return error('unsafe', "has the key '__proto__'");
      if (key === undefined) return error('missing', 'names no list');

      const hint = withoutValue(pair) === undefined ? didYouMean(this.shape, keys) : '';
      return error('missing', `is no known path${hint}`);
    });
  }

  wrongValue(given: Given<Pair>, pair: Pair, problem: () => string): void {
    this.add(FIRST_VALUE + pair.position, () => {
      const keys = this.keysOf(given, pair);
      const details = { reason: 'malformed', keys, reached: keys } as const;
      return problemWith(pair, this.shownAt(keys, pair), problem(), details);
    });
  }

  /** For a problem of the place as a whole, which is told of the first pair that came there. */
  at(given: Given<Pair>, reason: PathError['reason'], problem: string): void {
    this.add(Infinity, () => {
      const pair = given.first as Pair;
      const keys = this.keysOf(given, pair);
      return problemWith(pair, this.shownAt(keys, pair), problem, { reason, keys, reached: [] });
    });
  }

  private keysOf(given: Given<Pair>, { name }: Pair): Keys {
    return name === undefined ? keysToGiven(given) : routeOf(name, this.grammar).keys;
  }

  /** A declared key is no secret, whatever its characters. */
  private shownAt(keys: Keys, pair: Pair): string | undefined {
    const steps = followKeys(this.shape, keys);
    const isDeclared = steps.every(
      ({ key }, depth) =>
        typeof key === 'number' || (steps[depth - 1]?.shape ?? this.shape).declared().has(key),
    );
    return isDeclared ? undefined : withoutValue(pair);
  }
}

/**
 * The start of a name that may run on into a value, as in `password:hunter2=x`, where the `=` is the
 * value's own. A name that a form has encoded may hold more kinds of character than one that was typed.
 */
function withoutValue({ name, isSplit }: Pair): string | undefined {
  if (typeof name !== 'string') return undefined;
  const end = name.search(isSplit ? /[^\p{L}\p{N}_$.*/[\]\\"'-]/u : /:/);
  return end < 0 ? undefined : `${name.slice(0, end)}…`;
}

function problemWith(
  { name, isSplit }: Pair,
  shown: string | undefined,
  problem: string,
  details: {
    reason: PathError['reason'];
    keys: Keys;
    reached: Keys;
    key?: PropertyKey | undefined;
  },
): PathError {
  const { reason, keys, reached, key } = details;
  const path = name ?? keys;
  const subject = typeof path === 'string' ? quote(shown ?? path) : nameLevel(path, '.');
  // A log shows an error's fields too.
  const fields =
    isSplit && shown !== undefined ?
      { path: shown, reached: [], key: undefined }
    : { path, reached, key };
  return new PathError(`${subject} ${problem}`, { reason, ...fields });
}

function errorOfRoute(path: AnyPath, grammar: Grammar): PathError {
  try {
    routeOf(path, grammar);
  } catch (error) {
    return error as PathError;
  }
  throw new TypeError('The path is well formed');
}
