import type { Container } from '../../core/data/container.js';
import { misuse } from '../../core/errors/failure.js';
import { quoteForRegExp } from '../../core/syntax/escape.js';
import { indexNearKeys, type NearKeyFinder } from '../shapes/near-key-index.js';
import type { Shape } from '../shapes/shape.js';
import {
  findSettings,
  namesIn,
  split,
  stepsFor,
  stepsTo,
  type NameScope,
  type Setting,
} from './find-settings.js';
import { plainName } from './plain-name.js';
import { RecordKeys } from './record-keys.js';
import type { Spelling } from './variables.js';

/** From the names of variables, without their prefix, to settings and back. */
export class SettingNames {
  private readonly splitter: RegExp;
  private readonly finders = new Map<Shape, NearKeyFinder>();
  private readonly scope: NameScope;
  private readonly separator: string;

  constructor(root: Shape, { separator }: Spelling, base?: Container) {
    this.scope = { root, base, recordKeys: new RecordKeys(), defaults: new Map() };
    this.separator = separator;
    this.splitter = new RegExp(quoteForRegExp(separator), 'i');
  }

  find(name: string): Setting[] {
    const joiner = /^[_-]$/.test(this.separator) ? this.separator : undefined;
    return findSettings(this.scope, split(name, this.splitter), joiner);
  }

  /** The known setting that a name gives with other underscores. That is the likeliest typo. */
  rejoined(name: string): Setting | undefined {
    const [setting] = findSettings(this.scope, split(name, /[_-]+/), '_');
    return setting?.origin === 'text' ? undefined : setting;
  }

  /** The setting that a name which means none was probably meant for. */
  meantBy(name: string): Setting | undefined {
    return this.rejoined(name) ?? this.correct(split(name, this.splitter));
  }

  spell(setting: Setting): string {
    return stepsTo(setting)
      .map(({ key, origin }) => (origin === 'shape' ? upperSnake : asTyped)(String(key)))
      .join(this.separator);
  }

  /** Follows the pieces, and takes the nearest key for each that is wrong. */
  private correct(pieces: readonly string[]): Setting | undefined {
    let setting: Setting | undefined;
    for (const piece of pieces) {
      const group = setting?.shape ?? this.scope.root;
      setting =
        stepsFor(this.scope, setting, piece)[0] ??
        stepsFor(this.scope, setting, this.nearest(group, piece))[0];
      if (!setting) return undefined;
    }
    return setting;
  }

  private nearest(group: Shape, piece: string): string {
    const finder = this.finders.get(group) ?? indexNearKeys([...namesIn(group).steps.keys()]);
    this.finders.set(group, finder);
    return finder(plainName(piece)) ?? piece;
  }
}

function upperSnake(key: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toUpperCase();
}

function asTyped(key: string): string {
  return key === key.toLowerCase() ? key.toUpperCase() : key;
}

/** The usual name first. The others serve where a key holds the separator, or has no capitals. */
export const SPELLERS: readonly ((key: string) => string)[] = [
  upperSnake,
  (key) => plainName(key).toUpperCase(),
  plainName,
];

export function assertHasPrefix(root: Shape, { prefix }: Spelling): void {
  if (!prefix && root.entry()) {
    misuse(
      'The shape takes any key, and so would take every variable of the machine; pass the option prefix',
    );
  }
}
