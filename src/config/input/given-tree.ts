import { assertShort } from '../../core/errors/limit-checks.js';
import type { AnyPath } from '../../core/path/path.js';
import { limitLongKeys } from '../../flat/long-keys.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';

/** A variable or a pair. What a framework has nested has no name of its own. */
export interface Named {
  readonly name: AnyPath | undefined;
}

/** A place that a variable or a pair has named, or passed through. Its shape is that of a whole union. */
export interface Given<Input> extends ShapeStep {
  readonly above: Given<Input> | undefined;
  readonly depth: number;
  /** The first input that came here. The root has none. */
  readonly first: Input | undefined;
  /** The inputs that end here. */
  inputs: Input[] | undefined;
  below: Map<string, Given<Input>> | undefined;
}

/** Collects inputs by their place, so that their order cannot matter. */
export class GivenTree<Input extends Named> {
  readonly root: Given<Input>;
  private readonly admit = limitLongKeys();

  constructor(shape: Shape) {
    this.root = createGiven<Input>({ key: '', shape }, undefined, undefined);
  }

  add(steps: readonly ShapeStep[], input: Input, start = this.root): void {
    let parent = start;
    for (const step of steps) {
      const text = String(step.key);
      let child = parent.below?.get(text);
      if (!child) {
        this.admit(text, input.name ?? []);
        (parent.below ??= new Map()).set(text, (child = createGiven(step, parent, input)));
      }
      parent = child;
    }
    if (!parent.inputs?.push(input)) parent.inputs = [input];
  }
}

export function createGiven<Input extends Named>(
  { key, shape }: ShapeStep,
  above: Given<Input> | undefined,
  first: Input | undefined,
): Given<Input> {
  const depth = above ? above.depth + 1 : 0;
  assertShort(first?.name ?? [], depth);
  return { key, shape, above, depth, first, inputs: undefined, below: undefined };
}

export function keysToGiven(given: Given<unknown>): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let at = given; at.above; at = at.above) keys.push(at.key);
  return keys.reverse();
}
