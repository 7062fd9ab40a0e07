import type { Container } from '../../core/data/container.js';
import { misuse } from '../../core/errors/failure.js';
import { kindOf, nameLevel, quote } from '../../core/errors/wording.js';
import { optionNamed } from '../../read/options.js';
import { read } from '../../read/step.js';
import type { Shape } from '../shapes/shape.js';
import { Assignments, type Assignment, type Describe } from './assignments.js';
import { keysTo, stepsTo, type Setting } from './find-settings.js';
import { assertHasPrefix, SettingNames } from './names.js';
import { ownNamesIn, type OwnNames } from './own-names.js';
import { FILE_SUFFIX, UnknownNames } from './unknown-names.js';
import { isServiceLink, spellingIn, variablesIn, type Spelling } from './variables.js';

type ReadFile = (path: string) => unknown;

export interface EnvOptions extends Spelling {
  readonly ownNames: OwnNames;
  readonly readFile: ReadFile | undefined;
}

export function envOptionsIn(options: unknown, root: Shape): EnvOptions {
  const spelling = spellingIn(options);
  const readFile = optionNamed(options, 'readFile');
  if (readFile !== undefined && typeof readFile !== 'function') {
    misuse(`The option readFile is a function, not ${kindOf(readFile)}`);
  }
  return {
    ...spelling,
    ownNames: ownNamesIn(options, root),
    readFile: readFile as ReadFile | undefined,
  };
}

/** Finds the setting of each variable. `base` has the keys of the records that a name may mean. */
export function readVariables(
  env: unknown,
  root: Shape,
  options: EnvOptions & { base: Container | undefined; describe: Describe },
): Assignments {
  const { ownNames, readFile } = options;
  const assignments = new Assignments(root, options.describe);
  assertHasPrefix(root, options);
  const names = new SettingNames(root, options, options.base);
  const takesFiles = readFile !== undefined;
  const unknownNames = new UnknownNames(names, {
    ...options,
    isTemplate: root.isTemplate,
    takesFiles,
  });

  const withoutSuffix = (name: string): string | undefined =>
    takesFiles && FILE_SUFFIX.test(name) ? name.replace(FILE_SUFFIX, '') : undefined;
  const isOwnName = (name: string): boolean =>
    ownNames.has(name) || ownNames.has(withoutSuffix(name) ?? name);

  /** A known setting such as `passwordFile` wins over the file for `password`. */
  const settingsFor = (name: string): { settings: Setting[]; isFile: boolean } => {
    const settings = names.find(name);
    const stem =
      settings.every(({ origin }) => origin === 'text') ? withoutSuffix(name) : undefined;
    const inFile = stem === undefined ? [] : names.find(stem);
    return inFile.length ? { settings: inFile, isFile: true } : { settings, isFile: false };
  };

  const add = (assignment: Assignment, isFile: boolean): void => {
    if (!isFile) assignments.add(assignment);
    else if (assignment.text !== '') addFile(assignment, readFile as ReadFile, assignments);
  };

  for (const [position, variable] of variablesIn(env, options, isOwnName).entries()) {
    const { name, lead, rest, value: text } = variable;
    const unplaced = {
      name,
      source: quote(name),
      position,
      text,
      steps: [],
      isExcused: isServiceLink(variable),
    };
    if (isOwnName(name)) {
      const steps = ownNames.get(name) ?? ownNames.get(withoutSuffix(name) as string) ?? [];
      add({ ...unplaced, steps }, !ownNames.has(name));
      continue;
    }
    const { settings, isFile } =
      lead === 'underscore' ? { settings: [], isFile: false } : settingsFor(rest);
    const [setting, rival] = settings;
    if (rival) {
      const meanings = (): string[] => settings.map((each) => nameLevel(keysTo(each), '.'));
      assignments.report(unplaced, 'conflict', () => `can mean ${meanings().join(' or ')}`);
    } else if (setting) add({ ...unplaced, steps: stepsTo(setting) }, isFile);
    else if (!unknownNames.isForeign(variable)) {
      assignments.report(unplaced, 'missing', () => unknownNames.explain(variable));
    }
  }
  return assignments;
}

/** Adds an assignment with the text of the file that it names. */
function addFile(assignment: Assignment, readFile: ReadFile, assignments: Assignments): void {
  let text: unknown;
  try {
    text = readFile(String(assignment.text));
  } catch (error) {
    // The error's message has the variable's value, which may be the secret itself by mistake.
    const code = read(error, ['code']);
    const why = typeof code === 'string' ? ` (${quote(code)})` : '';
    assignments.report(assignment, 'callback', () => `names a file that could not be read${why}`);
    return;
  }
  if (typeof text === 'string') {
    assignments.add({ ...assignment, isFile: true, text: text.replace(/^\uFEFF|\r?\n$/g, '') });
  } else {
    assignments.report(
      assignment,
      'malformed',
      () => 'names a file for which readFile gave no string',
    );
  }
}
