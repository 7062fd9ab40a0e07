// Inference to a mapped type copies the properties of a constraint
import { expectType } from 'tsd';
import type { Apparent } from '../../../src/types/quirks/apparent.js';
import { a } from '../../schemas.js';

export function keys<T extends { id: 1 }>() {
  expectType<'id'>(a<keyof Apparent<T, true>>());
  expectType<'id'>(a<keyof Apparent<Partial<T>, true>>());
}
