import { jsonPrimitiveOf } from '../core/data/appearance.js';
import { isObject, type Container } from '../core/data/container.js';
import { isEnumerable, putOwn } from '../core/data/properties.js';
import { idKeyOf, type IdKeys } from '../core/data/row-ids.js';
import { failure, failureAt, refuse } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { Limit } from '../core/path/limits.js';
import type { Route } from '../core/path/path.js';
import { isRemovable, remove } from '../write/remove.js';
import { copyOnce, rebuild } from '../write/shallow-copy.js';
import { findTarget, lacksParents, type Target } from '../write/target.js';
import type { AllowedChanges } from './allowed-changes.js';
import { Comparison } from './comparison.js';
import type { Equality } from './equality.js';
import { mergeRows, rowsById, type RowRules } from './merge-rows.js';
import { parseChanges, type ParsedChange } from './parse-changes.js';
import { placeChanges } from './place-changes.js';

interface Options {
  readonly isEqual: Equality | undefined;
  readonly idKeys: IdKeys;
  readonly allowed: AllowedChanges | undefined;
}

/** Applies one list of changes to copies of an object's containers, and collects the conflicts. */
export class Applier {
  readonly conflicts: PathError[] = [];
  private readonly comparison: Comparison;
  private readonly copyLevel = copyOnce(new Set());

  constructor(
    public root: Container,
    private readonly options: Options,
    /** How many merged arrays this object lies in. */
    private readonly nesting = 0,
  ) {
    this.comparison = new Comparison(options);
  }

  apply(changes: readonly ParsedChange[]): this {
    const places = placeChanges(this.root, changes, this.options);
    for (let index = 0; index < changes.length; index++) {
      const place = places[index] as Route | PathError;
      const conflict = 'keys' in place ? this.write(place, changes[index] as ParsedChange) : place;
      if (conflict) this.conflicts.push(conflict);
    }
    return this;
  }

  private write(route: Route, change: ParsedChange): PathError | undefined {
    const { from, to } = change;
    const trail: Target[] = [];
    const target = findTarget(this.root, route, trail);
    const misplaced = placeConflict(target, route, from === undefined || to === undefined);
    if (misplaced) return misplaced;

    const { node, slot } = target as { node: Container; slot: PropertyKey };
    const held = isEnumerable(node, slot) ? node[slot] : undefined;
    const merged = this.merge(held, route, change);
    const { comparison } = this;
    if (merged ? merged === held : comparison.areSame(route.keys, held, to)) return undefined;
    if (typeof merged === 'string' || (!merged && !comparison.areSame(route.keys, held, from))) {
      const problem = merged ?? 'is not what the change expects';
      return failureAt('conflict', route, route.keys.length, problem);
    }

    const parent = this.copyLevel(target, route);
    if (to !== undefined) putOwn(parent, slot, merged ?? to);
    else if (isRemovable(target, route)) remove({ node: parent, slot, depth: target.depth }, route);
    if (parent !== node) this.root = rebuild(trail, route, parent, this.copyLevel) as Container;
    return undefined;
  }

  /** An array that is merged by id, or the words of its conflict. `undefined` if the change is no such one. */
  private merge(
    held: unknown,
    route: Route,
    { from, to, mergeBy: key }: ParsedChange,
  ): unknown[] | string | undefined {
    if (key === undefined || held === from || !Array.isArray(held)) return undefined;
    const { idKeys } = this.options;
    // As with a row's note, the array decides which key is compared.
    if (held.length ? idKeyOf(held, idKeys) !== key : !idKeys.includes(key)) return undefined;
    const [present, previous, value] = [held, from, to].map((rows) => rowsById(rows, key));
    if (!present || !previous || !value) return undefined;
    if (this.nesting >= Limit.NestedRows) {
      refuse(route.path, `A change has arrays over ${Limit.NestedRows} levels deep`, 'limit');
    }

    const merged = mergeRows(present, previous, value, this.rowRules());
    const isSame =
      Array.isArray(merged) &&
      merged.length === held.length &&
      merged.every((row, index) => row === held[index]);
    return isSame ? held : merged;
  }

  private rowRules(): RowRules {
    const { isEqual, idKeys } = this.options;
    // Nothing is written for a row that is removed or is there already, so its JSON may stand for it.
    const asSent = new Comparison({
      idKeys,
      isEqual: (held, named) =>
        (isObject(held) && jsonPrimitiveOf(held) === named) || isEqual?.(held, named),
    });
    const exactly = new Comparison({ idKeys });
    const options = { isEqual, idKeys, allowed: undefined };
    return {
      isSame: (held, named) => asSent.areSame([], held, named),
      isEdited: (previous, value) => !exactly.areSame([], previous, value),
      edit: (held, previous, value) => {
        const changes = exactly.changesBetween(previous, value);
        if (!changes.length) return held;
        const row = new Applier(held, options, this.nesting + 1).apply(parseChanges(changes));
        return row.conflicts.length ? undefined : row.root;
      },
    };
  }
}

/** Why the walk has not ended at a place that `diff` could have named, if so. */
function placeConflict(
  target: Target,
  route: Route,
  addsOrRemoves: boolean,
): PathError | undefined {
  const { node, slot, depth } = target;
  if (slot === undefined) {
    return failure('conflict', route, depth, node, Array.isArray(node) ? ' without that key' : '');
  }
  if (lacksParents(target, route)) return failureAt('conflict', route, depth + 1, 'is missing');
  if (!Array.isArray(node) || !addsOrRemoves) return undefined;
  return failure('conflict', route, depth, node, ', whose elements a change can only replace');
}
