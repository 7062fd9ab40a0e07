import { quote } from '../../core/errors/wording.js';
import type { Setting } from './find-settings.js';
import type { SettingNames } from './names.js';
import { plainName } from './plain-name.js';
import type { Spelling, Variable } from './variables.js';

export const FILE_SUFFIX = /_FILE$/i;

/** The words for a variable that names no setting. */
export class UnknownNames {
  constructor(
    private readonly names: SettingNames,
    private readonly options: Spelling & { isTemplate: boolean; takesFiles: boolean },
  ) {}

  /** Other tools share a prefix such as `VITE_`, and a template need not list their variables. */
  isForeign({ lead, rest }: Variable): boolean {
    if (lead === 'underscore') return !this.meantWithSeparator(rest);
    if (lead !== 'whole' || !this.options.isTemplate) return lead === 'none';
    const meant = this.names.meantBy(rest);
    return meant ? isAnotherWord(rest, meant) : !this.meantAsFile(rest);
  }

  explain(variable: Variable): string {
    const { rest, lead } = variable;
    const { prefix, separator } = this.options;
    const start =
      lead === 'underscore' ?
        leadOf(variable).slice(0, prefix.length) + separator
      : leadOf(variable);
    const spell = (setting: Setting, suffix = ''): string =>
      quote(start + this.names.spell(setting) + suffix);

    const meant = lead === 'underscore' ? this.meantWithSeparator(rest) : this.names.meantBy(rest);
    if (meant) return `names no setting; did you mean ${spell(meant)}?`;
    const inFile = this.meantAsFile(rest);
    if (inFile) return `names no setting; did you mean ${spell(inFile, '_FILE')}?`;
    return this.options.isTemplate ?
        'names no setting; a template knows only its own keys, so give it a default or pass a schema'
      : 'names no setting';
  }

  /** `APP_OTHER` may be another program's, so only a name that is right but for its underscores counts. */
  private meantWithSeparator(name: string): Setting | undefined {
    const [exact] = this.names.find(name);
    return exact && (exact.above ?? exact.origin !== 'text') ? exact : this.names.rejoined(name);
  }

  private meantAsFile(name: string): Setting | undefined {
    const isFile = this.options.takesFiles && FILE_SUFFIX.test(name);
    return isFile ? this.names.meantBy(name.replace(FILE_SUFFIX, '')) : undefined;
  }
}

/** A typo seldom replaces the first letter. That makes another word, as `NODE` is beside `mode`. */
function isAnotherWord(name: string, { key, above }: Setting): boolean {
  const [typed, meant] = [plainName(name), plainName(String(key))];
  return !above && typed !== meant && typed.slice(1) === meant.slice(1);
}

function leadOf({ name, rest }: Variable): string {
  return name.slice(0, name.length - rest.length);
}
