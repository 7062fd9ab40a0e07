// No inference takes an intersection of templates apart
import { expectType } from 'tsd';
import type { IsOverlap } from '../../../src/types/quirks/is-overlap.js';
import { a } from '../../schemas.js';

expectType<true>(a<IsOverlap<`a.${string}` & `a.${string}.b`>>());
expectType<false>(a<IsOverlap<'' | `a.${string}` | Uppercase<string>>>());
