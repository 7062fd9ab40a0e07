// Paths into a schema, and typos, in every spelling.
import type { Key } from './model.js';
import type { Random } from './random.js';
import { endsOf, KEYS, type Schema } from './schema.js';

/** `keys` has a number wherever the spelling asks for an array. */
export interface Spelling {
  path: string | Key[];
  literal: string;
  keys: Key[];
}

/** What the manual promises of a path into a generic type. */
const LONGEST = 20;

export function randomKeys(random: Random, root: Schema, start: string[] = []): string[] {
  const keys = [...start];
  while (keys.length === start.length || (!random.oneIn(5) && keys.length < LONGEST)) {
    const options = [...KEYS, '2', '-2'].filter((key) => endsOf(root, [...keys, key]).length);
    if (!options.length) break;
    keys.push(random.pick(options));
  }
  return keys;
}

export function misspell(random: Random, keys: string[]): string[] {
  const position = random.below(keys.length + 1);
  const key = keys[position] ?? 'length';
  const slip = random.pick([
    `${key}s`,
    key.slice(1),
    key.toUpperCase(),
    `0${key}`,
    'toString',
    '5',
    random.pick(KEYS),
  ]);
  return [...keys.slice(0, position), slip, ...keys.slice(position + 1)];
}

const asIndex = (name: string): Key => (/^(0|-?[1-9])$/.test(name) ? Number(name) : name);

export function spellText(random: Random, names: string[], separator = '.'): Spelling {
  const parts = names.map((name, position): [string, Key] => {
    const escaped = name.replace(/[\\[\]./"' *]/g, '\\$&');
    const bare: [string, Key] = [position ? separator + escaped : escaped, name === '0' ? 0 : name];
    if (!name) return ['[""]', name];
    return random.pick([
      bare,
      bare,
      bare,
      [`[${escaped}]`, asIndex(name)],
      [`["${escaped}"]`, name],
      [`['${escaped}']`, name],
    ]);
  });
  const path = parts.map(([text]) => text).join('');
  return { path, literal: JSON.stringify(path), keys: parts.map(([, key]) => key) };
}

export function spell(random: Random, names: string[]): Spelling {
  if (!random.oneIn(4)) return spellText(random, names);
  const keys = names.map((name) => (random.oneIn(2) ? asIndex(name) : name));
  return { path: keys, literal: JSON.stringify(keys), keys };
}
