import type ts from 'typescript';
import { textOfParts } from '../core/lookups/describe.js';
import { calleeAt, functionAt } from '../core/messages/functions.js';
import { joinSignature, plainSignature } from '../core/messages/signatures.js';
import type { Task } from '../core/compiler/task.js';
import { toParts } from './parts.js';
import type { Request } from './request.js';

export function textOfItem(item: ts.SignatureHelpItem): string {
  return joinSignature({
    prefix: textOfParts(item.prefixDisplayParts),
    parameters: item.parameters.map(({ displayParts }) => textOfParts(displayParts)),
    suffix: textOfParts(item.suffixDisplayParts),
  });
}

export function* plainHelp(
  { compiler, cursor }: Request,
  own: ts.SignatureHelpItems,
): Task<ts.SignatureHelpItems | undefined> {
  const kind = yield* calleeAt(compiler, cursor.file, cursor.start);
  if (!kind) return undefined;
  const items = own.items.map((item) => {
    const plain = plainSignature(textOfItem(item), kind === 'own');
    // Help for type arguments has no parameters.
    if (!textOfParts(item.prefixDisplayParts).endsWith('(')) return item;
    if (plain?.parameters.length !== item.parameters.length) return item;
    return {
      ...item,
      prefixDisplayParts: toParts(plain.prefix),
      suffixDisplayParts: toParts(plain.suffix),
      parameters: item.parameters.map((parameter, index) => {
        const text = plain.parameters[index] ?? '';
        return { ...parameter, displayParts: toParts(text), isOptional: /^\w+\?/.test(text) };
      }),
    };
  });
  return { ...own, items };
}

export function* plainHover(
  { compiler, cursor }: Request,
  own: ts.QuickInfo,
): Task<ts.QuickInfo | undefined> {
  const kind = yield* functionAt(compiler, cursor.file, cursor.start);
  const text = textOfParts(own.displayParts);
  const parts = kind && plainSignature(text, kind === 'own');
  const plain = parts ? joinSignature(parts) : text;
  return plain === text ? undefined : { ...own, displayParts: toParts(plain) };
}
