import { nearKeys } from '../types/check/near-key.js';
import { isPlainObject, type Container } from '../core/data/container.js';
import { assertShort } from '../core/errors/limit-checks.js';
import { quote } from '../core/errors/wording.js';

export interface Setting {
  readonly keys: readonly string[];
  readonly value: unknown;
}

interface SettingsIndex {
  /** The settings that a variable's name, without its prefix, can mean. */
  find(name: string): Setting[];
  /** What to add to the message for a name that means none. */
  hint(name: string, prefix: string): string;
}

/** Only the groups that a name passes through are indexed, and each once. */
export function indexSettings(template: Container, separator: string): SettingsIndex {
  const root: Setting = { keys: [], value: template };
  const indexed = new Map<Setting, Map<string, Setting[]>>();

  const childrenOf = (group: Setting): Map<string, Setting[]> => {
    let children = indexed.get(group);
    if (!children) indexed.set(group, (children = listChildren(group)));
    return children;
  };

  /** With `joins`, one key may take several pieces. Then the reading with the most keys wins. */
  const match = (group: Setting, pieces: string[], joins: boolean): Setting[] => {
    if (!pieces.length) return [group];
    const found = pieces
      .slice(0, joins ? undefined : 1)
      .flatMap((_, last) =>
        (childrenOf(group).get(plainName(pieces.slice(0, last + 1).join(''))) ?? []).flatMap(
          (child) => match(child, pieces.slice(last + 1), joins),
        ),
      );
    const most = Math.max(...found.map(({ keys }) => keys.length));
    return found.filter(({ keys }) => keys.length === most);
  };

  const split = (name: string, at: string | RegExp): string[] => {
    const pieces = name.toLowerCase().split(at);
    assertShort(name, pieces.length);
    return pieces;
  };

  const spell = (keys: readonly string[]): string => keys.map(upperSnake).join(separator);

  /** Follows the pieces, and takes the nearest key for each that is wrong. */
  const correct = (group: Setting, [piece, ...rest]: string[]): Setting | undefined => {
    if (piece === undefined) return group;
    const children = childrenOf(group);
    const name = plainName(piece);
    const [child] =
      children.get(name) ?? children.get(nearKeys(name, [...children.keys()])[0] ?? name) ?? [];
    return child && correct(child, rest);
  };

  const piecesOf = (name: string): string[] => split(name, separator.toLowerCase());

  return {
    find: (name) => match(root, piecesOf(name), /^[_-]$/.test(separator)),
    hint(name, prefix) {
      // The likeliest typo is one underscore too few or too many.
      const meant = match(root, split(name, /[_-]+/), true)[0] ?? correct(root, piecesOf(name));
      if (meant) return `; did you mean ${quote(prefix + spell(meant.keys))}?`;
      const parent = correct(root, piecesOf(name).slice(0, -1));
      return Array.isArray(parent?.value) ?
          `; a list is given whole, as ${quote(prefix + spell(parent.keys))}`
        : '';
    },
  };
}

function listChildren({ keys, value }: Setting): Map<string, Setting[]> {
  const children = new Map<string, Setting[]>();
  for (const [key, child] of isPlainObject(value) ? Object.entries(value) : []) {
    if (key === '__proto__') continue;
    const name = plainName(key);
    children.set(name, [...(children.get(name) ?? []), { keys: [...keys, key], value: child }]);
  }
  return children;
}

function plainName(key: string): string {
  return key.toLowerCase().replace(/[_-]/g, '');
}

function upperSnake(key: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toUpperCase();
}
