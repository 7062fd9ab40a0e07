import { refuse } from '../../core/errors/failure.js';
import { assertShort } from '../../core/errors/limit-checks.js';
import { Limit } from '../../core/path/limits.js';
import type { Keys } from '../../core/path/path.js';
import { spellDotted } from '../../core/syntax/spell.js';
import { read } from '../../read/step.js';
import { defaultOf } from '../shapes/defaults.js';
import type { Member } from '../shapes/members.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';
import { stepsTo } from './find-settings.js';
import { kindInWords } from './kind-words.js';
import { assertHasPrefix, SettingNames, SPELLERS } from './names.js';
import { plainName } from './plain-name.js';
import type { OwnNames } from './own-names.js';
import { leadFor, variablesIn, type Spelling } from './variables.js';

// An alias, unlike an interface, can be spelt out in a user's declarations without being exported.
export type EnvName = {
  /** The variable. A record's key is `<KEY>`, and an index is `<N>`. */
  name: string;
  /** The setting's path, with the same placeholders. */
  path: string;
  /** What it takes, such as `integer` or `'debug' | 'info'`. */
  kind: string;
  /** Whether the schema needs this setting, and has no default for it. */
  required: boolean;
  default?: unknown;
  description?: string;
};

/** One key on the way to a setting. For a placeholder, `key` is a sample with which a name is tried. */
interface Level extends ShapeStep {
  readonly placeholder?: '<KEY>' | '<N>';
  readonly isRequired: boolean;
  readonly fallback: unknown;
}

export function listVariables(
  root: Shape,
  spelling: Spelling & { ownNames: OwnNames },
  template: unknown,
): EnvName[] {
  assertHasPrefix(root, spelling);
  const names = new SettingNames(root, spelling);
  const { separator, ownNames } = spelling;
  const lead = leadFor(spelling);
  const rows: EnvName[] = [];
  const levels: Level[] = [];
  let places = 0;

  const isReadBack = (name: string): boolean => {
    const [variable] = variablesIn({ [name]: '' }, spelling);
    const [setting, rival] = variable ? names.find(variable.rest) : [];
    const keys = stepsTo(setting).map(({ key }) => key);
    const isSame = ({ key, placeholder }: Level, depth: number): boolean =>
      placeholder ? plainName(String(key)) === plainName(String(keys[depth])) : key === keys[depth];
    return !rival && keys.length === levels.length && levels.every(isSame);
  };

  /** Adds the row of the present place, and tells whether any name leads to it. */
  const addRow = (level: Level, members: readonly Member[]): boolean => {
    const nameBy = (spell: (key: string) => string, isSample: boolean): string =>
      lead +
      levels
        .map(({ key, placeholder }) => (isSample ? undefined : placeholder) ?? spell(String(key)))
        .join(separator);
    const spell = SPELLERS.find((each) => isReadBack(nameBy(each, true)));
    if (spell) rows.push(rowOf(nameBy(spell, false), levels, level, members));
    return spell !== undefined;
  };

  const visit = (level: Level): boolean => {
    if (++places > Limit.Settings) {
      refuse([], `The shape has over ${Limit.Settings} settings`, 'limit');
    }
    const { shape } = level;
    const ancestors = [root, ...levels.map((each) => each.shape)];
    const below =
      ancestors.some((each) => recurs(shape, each)) ?
        []
      : levelsBelow(level, () => [...levels, level].map(({ key }) => key));
    levels.push(level);
    assertShort([], levels.length);
    const members = shape.members.filter(({ kind }) => kind !== 'undefined');
    const ownRow = below.length ? members.filter((member) => !isGroup(shape, member)) : members;
    const hasRow = !below.length || ownRow.some(({ kind }) => kind !== 'null');
    const isNamed = !hasRow || addRow(level, ownRow);
    // Where the value may also be given whole, its parts are not each required.
    const isEachNamed = below
      .map((child) => visit({ ...child, isRequired: child.isRequired && !ownRow.length }))
      .every(Boolean);
    // A key that no name reaches can still be given in its group's JSON.
    const isReached = isNamed && (isEachNamed || hasRow || addRow(level, members));
    levels.pop();
    return isReached;
  };

  const top = {
    shape: root,
    isRequired: true,
    fallback: template ?? defaultOf(root, () => [])?.value,
  };
  levelsBelow(top, () => []).forEach(visit);
  return withOwnNames(rows, ownNames, top);
}

/** A setting's own name takes the place of its usual one. A group or an element gets a row for it. */
function withOwnNames(rows: EnvName[], ownNames: OwnNames, top: Omit<Level, 'key'>): EnvName[] {
  const usual = new Map(rows.map((row) => [row.path, row]));
  const further: EnvName[] = [];
  for (const [name, steps] of ownNames) {
    const levels: Level[] = [];
    for (const step of steps) {
      const keys = [...levels, step].map(({ key }) => key);
      levels.push(levelBelow(levels.at(-1) ?? top, step, () => keys, false));
    }
    const last = levels.at(-1) as Level;
    const own = rowOf(
      name,
      levels,
      last,
      last.shape.members.filter(({ kind }) => kind !== 'undefined'),
    );
    const row = usual.get(own.path);
    if (row && usual.delete(own.path)) row.name = name;
    else further.push(own);
  }
  return [...rows, ...further];
}

/** The default of a group wins over that of its key. */
function levelBelow(
  { fallback }: Omit<Level, 'key'>,
  step: ShapeStep,
  keysToStep: () => Keys,
  isNeeded: boolean,
): Level {
  const inherited = read(fallback, [step.key]);
  const value = inherited === undefined ? defaultOf(step.shape, keysToStep)?.value : inherited;
  return { ...step, fallback: value, isRequired: isNeeded && value === undefined };
}

function levelsBelow(level: Omit<Level, 'key'>, keysToLevel: () => Keys): Level[] {
  const { shape, isRequired } = level;
  const levelOf = (key: string | number, child: Shape, isNeeded: boolean): Level =>
    levelBelow(level, { key, shape: child }, () => [...keysToLevel(), key], isNeeded);
  const levels = Array.from(shape.declared(), ([key, child]) =>
    levelOf(key, child, isRequired && shape.requires(key)),
  );

  const entry = shape.allows('object') && shape.entry();
  if (entry) levels.push({ ...levelOf('sample0key', entry, false), placeholder: '<KEY>' });
  const positions = shape.allows('array') && !shape.isTemplate ? shape.positions() : [];
  for (const [index, element] of positions.entries()) {
    const isFixed = index < positions.length - 1;
    if (!element || (!isFixed && shape.isTuple() && element.allows('any'))) continue;
    // The default of a list is not that of each element.
    const level = levelOf(isFixed ? index : index + 2 ** 20, element, false);
    levels.push(isFixed ? level : { ...level, placeholder: '<N>' });
  }
  return levels;
}

function recurs(shape: Shape, ancestor: Shape): boolean {
  const containers = ({ members }: Shape): unknown[] =>
    members.flatMap(({ kind, node }) => (node && kind !== 'string' ? node : []));
  const above = containers(ancestor);
  return containers(shape).some((node) => above.includes(node));
}

/** Whether a member is given by its keys. A list of plain values is rather given whole. */
function isGroup(shape: Shape, { kind }: Member): boolean {
  if (kind !== 'array') return kind === 'object';
  return shape.positions().some((element) => element?.allows('object') || element?.allows('array'));
}

function rowOf(
  name: string,
  levels: readonly Level[],
  { shape, isRequired, fallback }: Level,
  members: readonly Member[],
): EnvName {
  const spell = ({ key, placeholder }: Level): string => placeholder ?? spellDotted(key);
  const description = shape.members.find((member) => member.description)?.description;
  return {
    name,
    path: levels.map(spell).join('.'),
    kind: kindInWords(shape, members),
    required: isRequired,
    ...(fallback !== undefined && { default: fallback }),
    ...(typeof description === 'string' && { description }),
  };
}
