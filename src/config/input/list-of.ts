import type { PathError } from '../../core/errors/path-error.js';
import { BLANK_IN_TEMPLATE } from './blanks.js';
import { byIndex, valueOrHole, type Child } from './children.js';
import { Edit } from './edit.js';
import type { Given } from './given-tree.js';
import { CLEARED, isValue, UNSET, type Elements } from './reading.js';

interface ListRules<Input> {
  readonly base: object | undefined;
  /**
   * Whether the inputs are a form's. Its indices may have gaps where it has a whole list, and a blank
   * is an element. A blank variable is unset.
   */
  readonly isForm: boolean;
  report(given: Given<Input>, reason: PathError['reason'], problem: string): void;
}

/** The array that some elements come to, over the one that is `held`. */
export function listOf<Input>(
  given: Given<Input>,
  children: Child<Input>[],
  { held, appended }: { held: unknown[] | undefined; appended: Elements | undefined },
  rules: ListRules<Input>,
): unknown {
  const { base, isForm } = rules;
  const isWhole = appended?.isWholeList ?? false;
  // To close a gap in a tuple would move a value to another's position.
  const closesGaps = isForm && !given.shape.isTuple() && (!base || isWhole);
  children.sort(byIndex);
  const lastValue =
    appended?.values.length ?
      Infinity
    : (children.filter(({ reading }) => isValue(reading)).at(-1)?.index ?? -1);

  const list = new Edit(children.length && !isWhole ? held : undefined, [], given);
  const stored = list.node.length;
  for (const child of children) {
    const { index, reading, isOptional } = child;
    const hasValue = isValue(reading);
    if (index < stored) {
      if (hasValue || reading === CLEARED) list.put(index, valueOrHole(child));
      continue;
    }
    const next = list.node.length;
    const isNext = closesGaps || index === next;
    const isHole = reading !== UNSET && isOptional && isNext;
    // A blank never moves a later value. One at the end is a spare input, unless it can be a hole.
    const keepsPlace = index < lastValue ? isForm || isHole : isForm && isHole;
    if (!hasValue && !keepsPlace) continue;
    if (!isNext) {
      rules.report(child.given, 'index', `leaves a gap: the list has no element ${next}`);
      return list.node;
    }
    if (!hasValue && !isHole && base && given.shape.isTemplate) {
      rules.report(child.given, 'malformed', BLANK_IN_TEMPLATE);
    }
    list.put(next, valueOrHole(child));
  }
  for (const element of appended?.values ?? []) list.put(list.node.length, element);
  return list.node.length || appended ? list.node : UNSET;
}
