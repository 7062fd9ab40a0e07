import { ANY_KEY, isWildcard } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import type { WayKey } from './deep-search.js';
import { quoteOf, spellAsName, spellInPath, spellInString } from '../keys/spell.js';
import type { Form } from '../keys/segments.js';
import type { TypedKey, Typing } from './typing.js';

/** How a row is shown, and what accepting it puts in place of the typed key. */
export function spellRow(
  compiler: Compiler,
  typing: Typing,
  { form, closer }: TypedKey,
  keys: readonly WayKey[],
  mayCreateParent: boolean,
): { name: string; text: string } | undefined {
  const { string, syntax } = typing;
  const spelt = keys.map((key) => segmentOf(typing, form, key, mayCreateParent));
  if (!spelt.every((key) => key !== undefined)) return undefined;

  const inSource = (text: string): string | undefined =>
    string ? spellInString(compiler, string, text) : text;
  if (form === 'whole' && string) {
    // In a key list, each further key is a string of its own.
    const name = spelt.map(inSource).join(`${quoteOf(string)}, ${quoteOf(string)}`);
    return { name, text: name };
  }
  const path = spelt.reduce(
    (text, key) => text + (key.startsWith('[') ? '' : syntax.separator) + key,
  );
  const [name, closed] = [inSource(path), inSource(path + closer)];
  if (name === undefined || closed === undefined) return undefined;
  return { name, text: string ? closed : spellAsName(path) };
}

function segmentOf(
  { place, syntax }: Typing,
  form: Form,
  { key, kind, keyType }: WayKey,
  mayCreateParent: boolean,
): string | undefined {
  const inBrackets = (text: string): string => (form === 'bare' ? `[${text}]` : text);
  if (typeof key === 'string') return spellInPath({ form, place, syntax }, key);
  // A missing parent is made from the spelling of its key, and only `0` and `[1]` ask for an array.
  if (typeof key === 'number') {
    return key && mayCreateParent ? inBrackets(String(key)) : String(key);
  }

  if (!isWildcard(key) || form === '"' || form === "'") return undefined;
  const star = key === ANY_KEY ? '*' : '**';
  if (place.role !== 'allowed') return star;
  // In an allow-list, `[*]` is an index and `*` is a record's key.
  if (kind === 'element' || keyType === 'number') return inBrackets(star);
  return form === '[' ? undefined : star;
}
