// A discriminated union is tried for up to 25 members
import { expectType } from 'tsd';
import type { IsFew } from '../../../src/types/quirks/is-few.js';
import { a } from '../../schemas.js';

type TwentyFour = `${1 | 2 | 3 | 4}${1 | 2 | 3 | 4 | 5 | 6}`;

expectType<true>(a<IsFew<TwentyFour>>());
expectType<false>(a<IsFew<TwentyFour | 'more'>>());
