import type { MarkupContent, MarkupKind } from 'vscode-languageserver-types';
import type { Description } from '../core/describe.js';

/** A key's documentation, below its signature if one is given. */
export function markupOf(
  { documentation, tags }: Description,
  kind: MarkupKind,
  signature?: string,
): MarkupContent {
  const isMarkdown = kind === 'markdown';
  const blocks = [
    signature && isMarkdown ? `\`\`\`typescript\n${signature}\n\`\`\`` : signature,
    documentation,
    ...tags.map(({ name, text }) => (isMarkdown ? `*@${name}* ${text}` : `@${name} ${text}`)),
  ];
  return { kind, value: blocks.filter(Boolean).join('\n\n') };
}
