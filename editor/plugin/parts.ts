import type ts from 'typescript';
import type { Description } from '../core/describe.js';

export function toParts(text: string): ts.SymbolDisplayPart[] {
  return text ? [{ kind: 'text', text }] : [];
}

export function toTags(tags: Description['tags']): ts.JSDocTagInfo[] {
  return tags.map(({ name, text }) => ({ name, text: toParts(text) }));
}

export function textOfParts(parts: readonly ts.SymbolDisplayPart[] = []): string {
  return parts.map(({ text }) => text).join('');
}
