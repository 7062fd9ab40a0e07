import type ts from 'typescript';
import { typeOf } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import type { Key } from '../keys/keys.js';
import { each, type Task } from '../compiler/task.js';

export interface Description {
  /** As in `(property) port: number`. */
  readonly signature: string;
  /** The comment of each declaration, in the compiler's parts, some of which are links. */
  readonly comments: readonly ts.SymbolDisplayPart[][];
  /** The strings that a JSON file has there. */
  readonly messages: readonly string[];
  readonly tags: ts.JSDocTagInfo[];
}

export function* describe(
  compiler: Compiler,
  { name, values, properties }: Pick<Key, 'name' | 'values' | 'properties'>,
): Task<Description> {
  const types = yield* each(values, function* (value) {
    const type = yield* typeOf(compiler, value);
    return type ? yield* compiler.print(type) : 'unknown';
  });
  const distinct = [...new Set(types)];
  const union = distinct
    .map((type) => (distinct.length > 1 && /^[(<].*=>/.test(type) ? `(${type})` : type))
    .join(' | ');
  const comments = yield* each(properties, compiler.documentationOf);
  const messages = (yield* each(properties, compiler.declarationsOf)).flat().flatMap((node) => {
    const value = compiler.is(node, 'PropertyAssignment') ? node.initializer : undefined;
    const isInJson = value?.getSourceFile().fileName.endsWith('.json');
    return isInJson && compiler.is(value, 'StringLiteral') ? value.text : [];
  });
  return {
    signature: `(${properties.length ? 'property' : 'index'}) ${/^[\p{ID_Continue}$]+$/u.test(name) ? name : JSON.stringify(name)}: ${union}`,
    comments: [
      ...new Map(comments.map(({ parts }) => [textOfParts(parts), parts])).values(),
    ].filter(({ length }) => length),
    messages: [...new Set(messages)],
    tags: comments.flatMap(({ tags }) => tags),
  };
}

export function textOfParts(parts: readonly ts.SymbolDisplayPart[] = []): string {
  return parts.map(({ text }) => text).join('');
}

/** Editors read documentation as Markdown, and a message may hold `*`, `<b>` or a link. */
export function asCodeBlock(text: string, language = 'text'): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
