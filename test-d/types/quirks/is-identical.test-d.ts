// Conditional types that are deferred are related by identity
import { expectType } from 'tsd';
import type { IsIdentical } from '../../../src/types/quirks/is-identical.js';
import { a } from '../../schemas.js';

expectType<true>(a<IsIdentical<{ id: 1 }, { id: 1 }>>());
expectType<false>(a<IsIdentical<{ id: 1 }, { readonly id: 1 }>>());
