// Monaco reads a comment as Markdown, which would drop the `<string>` of `Promise<string>`.
import type ts from 'typescript';

type Parts = ts.SymbolDisplayPart[];

const MARKUP = /(```[^]*?```)|(`[^`\n]+`|^- )|(^[ \t]+(?=\S))|[!-/:-@[-`{-~]/gm;

/** Markdown that shows the text as it is. Only code and the dashes of a list keep their meaning. */
function escapeMarkdown(text: string): string {
  return text.replace(MARKUP, (found, block?: string, kept?: string, indent?: string) => {
    if (block) return `\n${block}\n`;
    return kept ?? (indent ? '&nbsp;'.repeat(indent.length) : `\\${found}`);
  });
}

// Monaco puts a parameter's name into backticks itself.
const escapeParts = (parts: Parts): Parts =>
  parts.map(({ kind, text }) => ({
    kind,
    text: kind === 'parameterName' ? text : escapeMarkdown(text),
  }));

interface Commented {
  documentation?: Parts | undefined;
  tags?: ts.JSDocTagInfo[] | undefined;
}

function escapeComments<Answer extends Commented>(answer: Answer): Answer {
  return {
    ...answer,
    documentation: escapeParts(answer.documentation ?? []),
    tags: answer.tags?.map((tag) => ({ ...tag, text: tag.text && escapeParts(tag.text) })),
  };
}

/** The service, with the comments in its hovers, details and signatures as plain text. */
export function withPlainComments(service: ts.LanguageService): ts.LanguageService {
  return {
    ...service,
    getQuickInfoAtPosition(...request) {
      const info = service.getQuickInfoAtPosition(...request);
      return info && escapeComments(info);
    },
    getCompletionEntryDetails(...request) {
      const details = service.getCompletionEntryDetails(...request);
      return details && escapeComments(details);
    },
    getSignatureHelpItems(...request) {
      const help = service.getSignatureHelpItems(...request);
      const items = help?.items.map((item) => ({
        ...escapeComments(item),
        parameters: item.parameters.map(escapeComments),
      }));
      return help && items && { ...help, items };
    },
  };
}
