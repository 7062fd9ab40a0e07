import { typeOf } from './bindings.js';
import type { Compiler } from './compiler.js';
import type { Key } from './keys.js';
import { each, type Task } from './task.js';

interface Description {
  /** As in `(property) port: number`. */
  readonly signature: string;
  readonly documentation: string;
  readonly tags: readonly { name: string; text: string }[];
}

export function* describe(
  compiler: Compiler,
  { name, values, properties }: Key,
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
  return {
    signature: `(${properties.length ? 'property' : 'index'}) ${/^[\p{ID_Continue}$]+$/u.test(name) ? name : JSON.stringify(name)}: ${union}`,
    documentation: [...new Set(comments.map(({ text }) => text).filter(Boolean))].join('\n\n'),
    tags: comments.flatMap(({ tags }) => tags),
  };
}
