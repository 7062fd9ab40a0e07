import { isObject, type Container } from '../../core/data/container.js';
import type { PathError } from '../../core/errors/path-error.js';
import type { Keys } from '../../core/path/path.js';
import { Expected } from '../input/convert-text.js';
import { GivenTree } from '../input/given-tree.js';
import { Nesting } from '../input/nesting.js';
import { Problems } from '../input/problems.js';
import { BLANK, UNSET, type InputPlace } from '../input/reading.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';
import { problemsInJson } from './check-json.js';
import { forOwnConversions } from './convert-json.js';
import { convertVariable } from './convert-variable.js';

/** A variable or an argument on its way to a setting. */
export interface Assignment {
  /** The `path` of its errors. */
  readonly name: string;
  /** How a message names it, such as `'APP__PORT'` or `argument 2`. */
  readonly source: string;
  readonly position: number;
  /** There are none if it names no setting. */
  readonly steps: readonly ShapeStep[];
  readonly text: unknown;
  /** Whether the text is that of a file which a variable names. */
  readonly isFile?: true;
  /** Whether it may be another program's, so that its problems do not count. */
  readonly isExcused?: boolean;
}

export type Describe = (
  assignment: Assignment,
  reason: PathError['reason'],
  problem: string,
) => PathError;

export function keysOf({ steps }: Assignment): Keys {
  return steps.map(({ key }) => key);
}

/** Collects assignments, converts each text for its setting, and lays the values over a base. */
export class Assignments {
  readonly problems = new Problems();
  /** Those that have given a value. */
  readonly givers: Assignment[] = [];
  private readonly tree: GivenTree<Assignment>;

  constructor(
    shape: Shape,
    private readonly describe: Describe,
  ) {
    this.tree = new GivenTree(shape);
  }

  add(assignment: Assignment): void {
    this.tree.add(assignment.steps, assignment);
  }

  report(assignment: Assignment, reason: PathError['reason'], problem: () => string): void {
    if (assignment.isExcused) return;
    this.problems.add(assignment.position, () => this.describe(assignment, reason, problem()));
  }

  layOver(base: Container | undefined): Container {
    return new Nesting<Assignment>({
      base,
      editsWholeValues: true,
      isForm: false,
      isOverride: () => true,
      read: (_, assignments, place) => this.readPlace(assignments, place),
      report: ({ first }, reason, problem) => {
        this.problems.add(Infinity, () => this.describe(first as Assignment, reason, problem));
      },
    }).result(this.tree.root);
  }

  /** The first assignment that has a value gives it, and any other must say the same. A blank is unset. */
  private readPlace(assignments: Assignment[], { shape }: InputPlace): unknown {
    let reading: unknown = BLANK;
    let giver: Assignment | undefined;
    for (const assignment of assignments) {
      const value = assignment.text === '' ? UNSET : this.convert(assignment, shape);
      if (value === UNSET) continue;
      if (!giver) [giver, reading] = [assignment, value];
      else if (giver.text !== assignment.text || giver.isFile !== assignment.isFile) {
        const { source } = giver;
        this.report(assignment, 'conflict', () => `names the same setting as ${source}`);
      }
    }
    if (giver) this.givers.push(giver);
    return reading;
  }

  private convert(assignment: Assignment, shape: Shape): unknown {
    const { text, steps } = assignment;
    const value = convertVariable(text, shape, () => keysOf(assignment));
    if (!isObject(value)) return value;

    // A key that only another member of a union has is no typo.
    const problems =
      value instanceof Expected ?
        [() => value.problem + hintForKind(shape, text)]
      : problemsInJson(value, text, steps.at(-1)?.shape ?? shape);
    for (const problem of problems) this.report(assignment, 'malformed', problem);
    return problems.length ? UNSET : forOwnConversions(value, shape);
  }
}

/** A default of 5 cannot say that `'auto'` is allowed too. */
function hintForKind(shape: Shape, text: unknown): string {
  const isWord = typeof text === 'string' && /^[a-z]+$/i.test(text);
  return isWord && shape.isTemplate && shape.allows('number') ?
      '; to allow a word as well, pass a schema'
    : '';
}
