// An interface fits optional keys, but no index signature
import { expectType } from 'tsd';
import type { HasPattern } from '../../../src/types/quirks/has-pattern.js';
import { a } from '../../schemas.js';

expectType<false>(a<HasPattern<'a' | 1>>());
expectType<true>(a<HasPattern<'a' | `data-${string}`>>());
