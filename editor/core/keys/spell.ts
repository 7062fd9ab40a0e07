import type ts from 'typescript';
import { createSpeller } from '../../../src/core/syntax/spell.js';
import { wildcardFor } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import { locationOf } from './find.js';
import type { Key } from './keys.js';
import type { Location } from '../compiler/locations.js';
import { takesWildcards } from '../places/path-types.js';

export interface Edit extends Location {
  readonly text: string;
}

/** A place for a name that is not known yet, and what goes around it. */
interface Blank extends Location {
  readonly prefix: string;
  readonly suffix: string;
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** The edit that gives a key another name, or `undefined` if its place has no way to spell that. */
export function respell(compiler: Compiler, key: Key, name: string): Edit | undefined {
  const inPath = name ? spellInPath(key, name) : undefined;
  const inSource = inPath && spellInSource(compiler, key, inPath);
  return inSource ?
      { ...locationOf(key), text: inSource + shorthandSuffix(compiler, key) }
    : undefined;
}

/**
 * tsserver is never told the new name, which the editor puts in by itself. A key that needed an
 * escape will likely need one again, so it goes into quotes, where none is needed.
 */
export function blankFor(compiler: Compiler, key: Key, takesAffixes: boolean): Blank {
  const location = locationOf(key);
  // A member of `Paths` has no spelling with quotes.
  const takesQuotes = takesAffixes && key.form === 'bare' && key.place.role !== 'member';
  if (!takesQuotes || spellInPath(key, key.name) === key.name) {
    return { ...location, prefix: '', suffix: shorthandSuffix(compiler, key) };
  }
  const quote = quoteOf(key.text) === '"' ? "'" : '"';
  return {
    ...location,
    start: key.separator?.start ?? location.start,
    prefix: `[${quote}`,
    suffix: `${quote}]`,
  };
}

/** A key as its path spells it, or `undefined` if that is not possible. */
export function spellInPath(
  { form, place, syntax }: Pick<Key, 'form' | 'place' | 'syntax'>,
  name: string,
): string | undefined {
  const isWildcard = takesWildcards(place.role) && wildcardFor(name) !== undefined;
  if (form === 'whole') return isWildcard ? undefined : name;
  if (form === '"' || form === "'") {
    return name.replaceAll('\\', '\\\\').replaceAll(form, `\\${form}`);
  }
  if (form === '[' && !isWildcard) return name.replace(/[\\[\]]|^["'\d-]/g, '\\$&');
  return createSpeller(syntax)(name);
}

function spellInSource(compiler: Compiler, key: Key, text: string): string | undefined {
  if (!compiler.is(key.text, 'Identifier')) return spellInString(compiler, key.text, text);
  return IDENTIFIER.test(text) || key.text.text === key.name ? spellAsName(text) : undefined;
}

/** A text as the name of a property. */
export function spellAsName(text: string): string {
  return IDENTIFIER.test(text) ? text : `'${escapeFor("'", text)}'`;
}

/** A text as it stands in a string or a template, or `undefined` if that has no way to hold it. */
export function spellInString({ is }: Compiler, node: ts.Node, text: string): string | undefined {
  const quote = quoteOf(node);
  if (is(node.parent, 'JsxAttribute')) return text.includes(quote) ? undefined : text;
  return escapeFor(quote, text);
}

function escapeFor(quote: string, text: string): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r');
  return quote === '`' ? escaped.replaceAll('${', '\\${') : escaped;
}

export function quoteOf(node: ts.Node): string {
  return node.getSourceFile().text.charAt(node.getStart());
}

function shorthandSuffix({ is }: Compiler, { text }: Key): string {
  return is(text.parent, 'ShorthandPropertyAssignment') ? `: ${text.getText()}` : '';
}
