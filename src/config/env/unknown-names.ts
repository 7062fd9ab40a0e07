import { quote } from '../../core/errors/wording.js';
import type { Setting } from './find-settings.js';
import type { SettingNames } from './names.js';
import { plainName } from './plain-name.js';
import type { Variable } from './variables.js';

export const FILE_SUFFIX = /_FILE$/i;

/** The words for a variable that names no setting. */
export class UnknownNames {
  constructor(
    private readonly names: SettingNames,
    private readonly options: { isTemplate: boolean; takesFiles: boolean; hasBase: boolean },
  ) {}

  /** Other tools share a prefix such as `VITE_`, and a template need not list their variables. */
  isForeign({ lead, rest }: Variable): boolean {
    if (lead !== 'whole' || !this.options.isTemplate) return lead === 'none';
    const meant = this.names.meantBy(rest);
    return meant ? isAnotherWord(rest, meant) : !this.meantAsFile(rest) && !this.listAbove(rest);
  }

  explain(variable: Variable): string {
    const { rest } = variable;
    const spell = (setting: Setting, suffix = ''): string =>
      quote(leadOf(variable) + this.names.spell(setting) + suffix);

    const meant = this.names.meantBy(rest);
    if (meant) return `names no setting; did you mean ${spell(meant)}?`;
    const inFile = this.meantAsFile(rest);
    if (inFile) return `names no setting; did you mean ${spell(inFile, '_FILE')}?`;
    const list = this.listAbove(rest);
    if (list) {
      return `names no setting; a list is given whole, as ${spell(list)}, unless you pass a schema`;
    }
    return this.options.isTemplate ?
        'names no setting; a template knows only its own keys, so give it a default or pass a schema'
      : 'names no setting';
  }

  private meantAsFile(name: string): Setting | undefined {
    const isFile = this.options.takesFiles && FILE_SUFFIX.test(name);
    return isFile ? this.names.meantBy(name.replace(FILE_SUFFIX, '')) : undefined;
  }

  private listAbove(name: string): Setting | undefined {
    const { isTemplate, hasBase } = this.options;
    return isTemplate && !hasBase ? this.names.listAbove(name) : undefined;
  }
}

/** A typo seldom replaces the first letter. That makes another word, as `NODE` is beside `mode`. */
function isAnotherWord(name: string, { key, above }: Setting): boolean {
  const [typed, meant] = [plainName(name), plainName(String(key))];
  return !above && typed !== meant && typed.slice(1) === meant.slice(1);
}

export function leadOf({ name, rest }: Variable): string {
  return name.slice(0, name.length - rest.length);
}
