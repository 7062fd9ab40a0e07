// Inference repeats the first overload where overloads run out
import { expectType } from 'tsd';
import type { Bits } from '../../../src/types/quirks/bits.js';
import { a } from '../../schemas.js';

expectType<[0, 0]>(a<Bits<'a' | 'b' | 'c'>>());
expectType<[0, 0, 0]>(a<Bits<'a' | 'b' | 'c' | 'd'>>());
