// No object type takes void
import { expectType } from 'tsd';
import type { Anything } from '../../../src/types/quirks/anything.js';
import { a } from '../../schemas.js';

type IsUntyped<Type> = Anything extends Type ? true : false;

expectType<true>(a<IsUntyped<unknown>>());
expectType<false>(a<IsUntyped<{ id?: 1 } | undefined>>());
