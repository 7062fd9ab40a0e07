// An object type does not count as generic
import { expectType } from 'tsd';
import type { IsAssignable } from '../../../src/types/quirks/is-assignable.js';
import { a } from '../../schemas.js';

export const fits = <T>(): IsAssignable<T, T | undefined> => true;
expectType<false>(a<IsAssignable<1 | 2, 1>>());
