import { typeOf } from './bindings.js';
import type { Compiler } from './compiler.js';
import type { Key } from './keys.js';
import { each, type Task } from './task.js';

export interface Description {
  /** As in `(property) port: number`. */
  readonly signature: string;
  readonly documentation: string;
  readonly tags: readonly { name: string; text: string }[];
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
    return isInJson && compiler.is(value, 'StringLiteral') ? asCodeBlock(value.text) : [];
  });
  return {
    signature: `(${properties.length ? 'property' : 'index'}) ${/^[\p{ID_Continue}$]+$/u.test(name) ? name : JSON.stringify(name)}: ${union}`,
    documentation: [...new Set([...comments.map(({ text }) => text), ...messages])]
      .filter(Boolean)
      .join('\n\n'),
    tags: comments.flatMap(({ tags }) => tags),
  };
}

/** Editors read documentation as Markdown, and a message may hold `*`, `<b>` or a link. */
function asCodeBlock(text: string): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
