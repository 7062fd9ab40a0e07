import { MarkupKind, type MarkupContent } from 'vscode-languageserver-protocol';
import { asCodeBlock, textOfParts, type Description } from '../core/lookups/describe.js';

/** A key's documentation, below its signature if one is given. */
export function markupOf(
  { comments, messages, tags }: Description,
  kind: MarkupKind,
  signature?: string,
): MarkupContent {
  const isMarkdown = kind === MarkupKind.Markdown;
  const code = (text: string, language?: string): string =>
    isMarkdown ? asCodeBlock(text, language) : text;
  const blocks = [
    signature && code(signature, 'typescript'),
    ...comments.map((parts) => textOfParts(parts)),
    ...messages.map((message) => code(message)),
    ...tags.map(({ name, text: parts }) => {
      const [label, text] = [isMarkdown ? `*@${name}*` : `@${name}`, textOfParts(parts)];
      if (name !== 'example') return `${label} ${text}`;
      return `${label}\n${text.includes('```') ? text : code(text, 'typescript')}`;
    }),
  ];
  return { kind, value: blocks.filter(Boolean).join('\n\n') };
}
