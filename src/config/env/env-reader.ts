import type { Container } from '../../core/data/container.js';
import { throwAll } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { nameLevel, quote } from '../../core/errors/wording.js';
import { read } from '../../read/step.js';
import { Expected, takesEmptyText } from '../shapes/convert-text.js';
import { GivenTree, type Given } from '../shapes/given-tree.js';
import type { Shape } from '../shapes/shape.js';
import { problemsInJson } from './check-json.js';
import { convertVariable } from './convert-variable.js';
import { keysTo, stepsTo, type Setting } from './find-settings.js';
import { SettingNames } from './names.js';
import { isServiceLink, type Variable } from './variables.js';

interface EnvOptions {
  readonly separator: string;
  readonly readFile: ((path: string) => unknown) | undefined;
}

const FILE_SUFFIX = /_FILE$/i;

/** Takes variables one by one, and gives their layer or all their problems. */
export class EnvReader {
  private readonly problems: PathError[] = [];
  private readonly givers = new Map<Given, { variable: Variable; isFile: boolean }>();
  private readonly names: SettingNames;
  private readonly tree: GivenTree;

  constructor(
    private readonly shape: Shape,
    private readonly options: EnvOptions,
  ) {
    this.names = new SettingNames(shape, options.separator);
    this.tree = new GivenTree(shape, 'variables', (reason, name, problem) => {
      this.problems.push(problemWith(name as string, reason, problem));
    });
  }

  add(variable: Variable): void {
    const { settings, isFile } = this.settingsFor(variable.rest);
    const [setting, rival] = settings;
    if (variable.lead === 'underscore') {
      if (setting?.above) this.reportWrongLead(variable);
    } else if (!setting) this.reportUnknown(variable);
    else if (rival) {
      const meanings = settings.map((each) => nameLevel(keysTo(each), '.'));
      this.report(variable, 'conflict', `can mean ${meanings.join(' or ')}`, setting);
    } else if (!isFile) this.assign(variable, setting, variable.value, false);
    else if (variable.value !== '') this.assignFile(variable, setting);
  }

  finish(): Container {
    const layer = this.tree.nest();
    throwAll(this.problems, '1 variable is wrong', 'variables are wrong');
    return layer;
  }

  /** A declared setting such as `passwordFile` wins over the file for `password`. */
  private settingsFor(name: string): { settings: Setting[]; isFile: boolean } {
    const settings = this.names.find(name);
    const mayBeFile = this.isFileName(name) && settings.every(({ isEntry }) => isEntry);
    const inFile = mayBeFile ? this.names.find(name.replace(FILE_SUFFIX, '')) : [];
    return inFile.length ? { settings: inFile, isFile: true } : { settings, isFile: false };
  }

  private isFileName(name: string): boolean {
    return this.options.readFile !== undefined && FILE_SUFFIX.test(name);
  }

  private assignFile(variable: Variable, setting: Setting): void {
    let text: unknown;
    try {
      text = this.options.readFile?.(String(variable.value));
    } catch (error) {
      // The error's message has the variable's value, which may be the secret itself by mistake.
      const code = read(error, ['code']);
      const why = typeof code === 'string' ? ` (${quote(code)})` : '';
      this.report(variable, 'callback', `names a file that could not be read${why}`, setting);
      return;
    }
    if (typeof text === 'string') this.assign(variable, setting, text.replace(/\r?\n$/, ''), true);
    else {
      this.report(variable, 'malformed', 'names a file for which readFile gave no string', setting);
    }
  }

  private assign(variable: Variable, setting: Setting, text: unknown, isFile: boolean): void {
    const { shape } = setting;
    if (text === '' && !takesEmptyText(shape)) return;
    const value = convertVariable(text, shape);
    const problems =
      value instanceof Expected ?
        [value.problem + hintForKind(shape, text)]
      : problemsInJson(value, shape);
    for (const problem of problems) this.report(variable, 'malformed', problem, setting);
    if (problems.length) return;

    const given = this.tree.at(stepsTo(setting), variable.name);
    const earlier = this.givers.get(given);
    if (!earlier) {
      this.givers.set(given, { variable, isFile });
      given.value = value;
    } else if (earlier.variable.value !== variable.value || earlier.isFile !== isFile) {
      this.report(
        variable,
        'conflict',
        `names the same setting as ${quote(earlier.variable.name)}`,
        setting,
      );
    }
  }

  private reportWrongLead(variable: Variable): void {
    const meant = leadOf(variable).slice(0, -1) + this.options.separator + variable.rest;
    this.report(variable, 'missing', `names no setting; did you mean ${quote(meant)}?`);
  }

  private reportUnknown(variable: Variable): void {
    if (variable.lead === 'none') return;
    const hint = this.hintForName(variable);
    const { isTemplate } = this.shape;
    // Other tools share a prefix such as `VITE_`, and a template need not list their variables.
    if (!hint && isTemplate && variable.lead === 'whole') return;
    const advice =
      isTemplate ?
        '; a template knows only its own keys, so give it a default or pass a schema'
      : '';
    this.report(variable, 'missing', `names no setting${hint ?? advice}`);
  }

  private hintForName(variable: Variable): string | undefined {
    const { names } = this;
    const { rest } = variable;
    const spell = (setting: Setting, suffix = ''): string =>
      quote(leadOf(variable) + names.spell(setting) + suffix);

    const meant = names.meantBy(rest);
    if (meant) return `; did you mean ${spell(meant)}?`;
    const inFile = this.isFileName(rest) && names.meantBy(rest.replace(FILE_SUFFIX, ''));
    if (inFile) return `; did you mean ${spell(inFile, '_FILE')}?`;
    const list = this.shape.isTemplate && names.listAbove(rest);
    return list ?
        `; a list is given whole, as ${spell(list)}, unless you pass a schema`
      : undefined;
  }

  private report(
    variable: Variable,
    reason: PathError['reason'],
    problem: string,
    setting?: Setting,
  ): void {
    if (!isServiceLink(variable)) {
      this.problems.push(problemWith(variable.name, reason, problem, setting));
    }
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

function leadOf({ name, rest }: Variable): string {
  return name.slice(0, name.length - rest.length);
}

/** A default of 5 cannot say that `'auto'` is allowed too. */
function hintForKind(shape: Shape, text: unknown): string {
  const isWord = typeof text === 'string' && /^[a-z]+$/i.test(text);
  return isWord && shape.isTemplate && shape.allows('number') ?
      '; to allow a word as well, pass a schema'
    : '';
}
