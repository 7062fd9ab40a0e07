import type { ToEnding, ToNaming } from '../../types/check/key-rules.js';
import type { NameIn } from '../../core/syntax/token.js';
import type { Place } from './places.js';

// The rules of a write, for each key and each place of a pattern.

export type ToNamingAny<Tokens> = Tokens extends (infer Here)[] ? ToNaming<NameIn<Here>> : never;

export type ObjectionsAt<Each, Operation> =
  Each extends Place ? ToEnding<Each['parent'], Each['name'], Operation> : never;
