import { isPlainObject, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { makeSparse, NEAR_INDICES } from '../../core/data/sparse.js';
import type { PathError } from '../../core/errors/path-error.js';
import { toInteger } from '../../core/path/integer.js';
import type { AnyPath } from '../../core/path/path.js';
import { limitLongKeys } from '../../flat/long-keys.js';
import { read } from '../../read/step.js';
import type { Shape, ShapeStep } from './shape.js';

/** A place that a variable or a pair has named, or passed through. */
export interface Given {
  /** The first name that did. */
  readonly name: AnyPath;
  readonly shape: Shape;
  value: unknown;
  /** Elements that follow those with an index. */
  appended: unknown[] | undefined;
  below: Map<string, Given> | undefined;
  /** How many keys in `below` are indices. */
  indices: number;
}

type Report = (reason: PathError['reason'], name: AnyPath, problem: string) => void;

/** Collects values by their place, so that their order cannot matter, and nests them at the end. */
export class GivenTree {
  private readonly root: Given;
  private readonly admit = limitLongKeys();

  constructor(
    shape: Shape,
    /** Variables may lie over a group's JSON, and leave no gap in a list. Pairs close the gaps. */
    private readonly source: 'variables' | 'pairs',
    private readonly report: Report,
  ) {
    this.root = createGiven([], shape);
  }

  at(steps: readonly ShapeStep[], name: AnyPath): Given {
    let parent = this.root;
    for (const { key, shape } of steps) {
      const text = String(key);
      let child = parent.below?.get(text);
      if (!child) {
        this.admit(text, name);
        (parent.below ??= new Map()).set(text, (child = createGiven(name, shape)));
        if (typeof key === 'number') parent.indices++;
      }
      parent = child;
    }
    return parent;
  }

  nest(): Container {
    return this.groupOf(this.root, undefined);
  }

  /** `inherited` is what the JSON of a group above has here. */
  private valueOf(given: Given, inherited: unknown): unknown {
    const { name, shape, value, appended, below, indices } = given;
    const base = value === undefined ? inherited : value;
    if (!below && !appended) return base;

    const isList = indices === (below?.size ?? 0);
    const isJson =
      this.source === 'variables' && (isList ? Array.isArray(value) : isPlainObject(value));
    if (value !== undefined && !isJson) {
      this.report(
        'conflict',
        name,
        'clashes with another name: one place has both a value and keys below it',
      );
    } else if (!isList && (appended ?? (indices && !shape.allows('any')))) {
      this.report(
        'conflict',
        name,
        'clashes with another name: one place has both elements and named keys',
      );
    }
    return isList ? this.listOf(given, base) : this.groupOf(given, base);
  }

  private groupOf({ below = new Map<string, Given>() }: Given, base: unknown): Container {
    const group = isPlainObject(base) ? { ...base } : {};
    for (const [key, child] of below) {
      if ((toInteger(key) ?? 0) > NEAR_INDICES) makeSparse(group);
      putOwn(group, key, this.valueOf(child, read(group, [key])));
    }
    return group;
  }

  private listOf({ shape, below, appended = [] }: Given, base: unknown): unknown[] {
    const list = Array.isArray(base) ? [...(base as unknown[])] : [];
    // To close a gap in a tuple would move a value to another's position.
    const closesGaps = this.source === 'pairs' && !shape.isTuple();
    for (const [key, child] of [...(below ?? [])].sort(
      ([one], [other]) => Number(one) - Number(other),
    )) {
      const index = closesGaps ? list.length : Number(key);
      if (index > list.length) {
        this.report('index', child.name, `leaves a gap: the list has no element ${list.length}`);
        break;
      }
      list[index] = this.valueOf(child, list.at(index));
    }
    return list.concat(appended);
  }
}

function createGiven(name: AnyPath, shape: Shape): Given {
  return { name, shape, value: undefined, appended: undefined, below: undefined, indices: 0 };
}
