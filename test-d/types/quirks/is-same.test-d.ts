// A union drops a repeat of the very same type only
import { expectType } from 'tsd';
import type { HasSeveralMembers, IsSame } from '../../../src/types/quirks/is-same.js';
import { a } from '../../schemas.js';

interface One {
  id: 1;
}
interface Other {
  id: 1;
}

expectType<true>(a<IsSame<One, One>>());
expectType<false>(a<IsSame<One, Other>>());
expectType<true>(a<HasSeveralMembers<One | Other>>());
expectType<false>(a<HasSeveralMembers<One>>());
