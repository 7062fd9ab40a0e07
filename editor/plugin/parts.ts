import type ts from 'typescript';
import { asCodeBlock, type Description } from '../core/lookups/describe.js';

export function toParts(text: string): ts.SymbolDisplayPart[] {
  return text ? [{ kind: 'text', text }] : [];
}

/** What a hover and a row's details have alike. */
export function partsOf({
  signature,
  comments,
  messages,
  tags,
}: Description): Pick<ts.CompletionEntryDetails, 'displayParts' | 'documentation' | 'tags'> {
  const blocks = [...comments, ...messages.map((message) => toParts(asCodeBlock(message)))];
  const documentation = blocks.flatMap((block, index) => [
    ...toParts(index ? '\n\n' : ''),
    ...block,
  ]);
  return { displayParts: toParts(signature), documentation, tags };
}
