// Inference strikes out the members that two unions share
import { expectType } from 'tsd';
import type { Subtracted } from '../../../src/types/quirks/subtracted.js';
import { a } from '../../schemas.js';

export function subtract<T>() {
  expectType<T>(a<Subtracted<T | undefined, undefined, true>>());
}
