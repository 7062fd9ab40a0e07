import { isObject, type Container } from '../../core/data/container.js';
import { PathError } from '../../core/errors/path-error.js';
import { nameLevel, quote } from '../../core/errors/wording.js';
import { read } from '../../read/step.js';
import { takesEmptyText } from '../input/blanks.js';
import { Expected } from '../input/convert-text.js';
import { GivenTree } from '../input/given-tree.js';
import { Nesting } from '../input/nesting.js';
import { Problems } from '../input/problems.js';
import { BLANK, UNSET, type InputPlace } from '../input/reading.js';
import type { Shape } from '../shapes/shape.js';
import { problemsInJson } from './check-json.js';
import { forOwnConversions } from './convert-json.js';
import { convertVariable } from './convert-variable.js';
import { keysTo, stepsTo, type Setting } from './find-settings.js';
import { SettingNames } from './names.js';
import { FILE_SUFFIX, leadOf, UnknownNames } from './unknown-names.js';
import { isServiceLink, type Spelling, type Variable } from './variables.js';

interface EnvOptions extends Spelling {
  readonly base: Container | undefined;
  readonly readFile: ((path: string) => unknown) | undefined;
}

/** A variable on its way to a setting. */
interface Assignment {
  readonly name: string;
  readonly variable: Variable;
  readonly position: number;
  readonly setting: Setting | undefined;
  readonly isFile: boolean;
  /** The variable's value, or the text of its file. */
  text: unknown;
}

/** Takes variables one by one, and gives their settings or their problems. */
export class EnvReader {
  private readonly problems = new Problems();
  private readonly names: SettingNames;
  private readonly unknownNames: UnknownNames;
  private readonly tree: GivenTree<Assignment>;
  private count = 0;

  constructor(
    shape: Shape,
    private readonly options: EnvOptions,
  ) {
    this.names = new SettingNames(shape, options, options.base);
    this.unknownNames = new UnknownNames(this.names, {
      isTemplate: shape.isTemplate,
      takesFiles: options.readFile !== undefined,
      hasBase: options.base !== undefined,
    });
    this.tree = new GivenTree(shape);
  }

  add(variable: Variable): void {
    const { settings, isFile } = this.settingsFor(variable.rest);
    const { name, lead, rest, value: text } = variable;
    const [setting, rival] = settings;
    const assignment = { name, variable, position: this.count++, setting, isFile, text };

    if (lead === 'underscore') {
      if (!setting?.above) return;
      const meant = leadOf(variable).slice(0, -1) + this.options.separator + rest;
      const problem = (): string => `names no setting; did you mean ${quote(meant)}?`;
      this.report({ ...assignment, setting: undefined }, 'missing', problem);
    } else if (!setting) {
      if (this.unknownNames.isForeign(variable)) return;
      this.report(assignment, 'missing', () => this.unknownNames.explain(variable));
    } else if (rival) {
      const meanings = (): string[] => settings.map((each) => nameLevel(keysTo(each), '.'));
      this.report(assignment, 'conflict', () => `can mean ${meanings().join(' or ')}`);
    } else if (!isFile || (text !== '' && this.loadFile(assignment))) {
      this.tree.add(stepsTo(setting), assignment);
    }
  }

  finish(): Container {
    const nesting = new Nesting<Assignment>(
      {
        kind: 'variables',
        read: (_, assignments, place) => this.readPlace(assignments, place),
        report: ({ first }, reason, problem) => {
          const { name } = first as Assignment;
          this.problems.add(Infinity, () => problemWith(name, reason, problem));
        },
      },
      this.options.base,
    );
    const settings = nesting.result(this.tree.root);
    this.problems.throwIfAny('1 variable is wrong', 'variables are wrong');
    return settings;
  }

  /** A known setting such as `passwordFile` wins over the file for `password`. */
  private settingsFor(name: string): { settings: Setting[]; isFile: boolean } {
    const settings = this.names.find(name);
    const mayBeFile =
      this.options.readFile !== undefined &&
      FILE_SUFFIX.test(name) &&
      settings.every(({ origin }) => origin === 'text');
    const inFile = mayBeFile ? this.names.find(name.replace(FILE_SUFFIX, '')) : [];
    return inFile.length ? { settings: inFile, isFile: true } : { settings, isFile: false };
  }

  /** Puts a file's text in place of its name, and tells whether it could. */
  private loadFile(assignment: Assignment): boolean {
    let text: unknown;
    try {
      text = this.options.readFile?.(String(assignment.text));
    } catch (error) {
      // The error's message has the variable's value, which may be the secret itself by mistake.
      const code = read(error, ['code']);
      const why = typeof code === 'string' ? ` (${quote(code)})` : '';
      this.report(assignment, 'callback', () => `names a file that could not be read${why}`);
      return false;
    }
    if (typeof text === 'string') assignment.text = text.replace(/\r?\n$/, '');
    else {
      this.report(assignment, 'malformed', () => 'names a file for which readFile gave no string');
    }
    return typeof text === 'string';
  }

  /** The first variable that has a value gives it. Any other must say the same. */
  private readPlace(assignments: Assignment[], { shape, isOptional }: InputPlace): unknown {
    let reading: unknown = BLANK;
    let giver: Assignment | undefined;
    for (const assignment of assignments) {
      if (assignment.text === '' && !takesEmptyText(shape, isOptional)) continue;
      const value = this.convert(assignment, shape);
      if (value === UNSET) continue;
      if (!giver) [giver, reading] = [assignment, value];
      else if (
        giver.variable.value !== assignment.variable.value ||
        giver.isFile !== assignment.isFile
      ) {
        const { name } = giver;
        this.report(assignment, 'conflict', () => `names the same setting as ${quote(name)}`);
      }
    }
    return reading;
  }

  private convert(assignment: Assignment, shape: Shape): unknown {
    const { text, setting } = assignment;
    const value = convertVariable(text, shape, () => keysTo(setting));
    if (!isObject(value)) return value;

    // A key that only another member of a union has is no typo.
    const problems =
      value instanceof Expected ?
        [() => value.problem + hintForKind(shape, text)]
      : problemsInJson(value, text, setting?.shape ?? shape);
    for (const problem of problems) this.report(assignment, 'malformed', problem);
    return problems.length ? UNSET : forOwnConversions(value, shape);
  }

  private report(
    { variable, position, setting }: Assignment,
    reason: PathError['reason'],
    problem: () => string,
  ): void {
    if (isServiceLink(variable)) return;
    this.problems.add(position, () => problemWith(variable.name, reason, problem(), setting));
  }
}

function problemWith(
  name: string,
  reason: PathError['reason'],
  problem: string,
  setting?: Setting,
): PathError {
  return new PathError(`${quote(name)} ${problem}`, {
    reason,
    path: name,
    reached: keysTo(setting),
  });
}

/** A default of 5 cannot say that `'auto'` is allowed too. */
function hintForKind(shape: Shape, text: unknown): string {
  const isWord = typeof text === 'string' && /^[a-z]+$/i.test(text);
  return isWord && shape.isTemplate && shape.allows('number') ?
      '; to allow a word as well, pass a schema'
    : '';
}
