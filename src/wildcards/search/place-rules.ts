import type { LastKeyError, KeyNameError } from '../../types/check/key-rules.js';
import type { TokenName } from '../../core/syntax/token.js';
import type { Place } from './places.js';

// The rules of a write, for each key and each place of a pattern.

export type KeyNameErrors<Tokens> =
  Tokens extends (infer Here)[] ? KeyNameError<TokenName<Here>> : never;

export type PlaceErrors<Each, Operation> =
  Each extends Place ? LastKeyError<Each['parent'], Each['name'], Operation> : never;
