// Inference from overloads reads only the last
import { expectType } from 'tsd';
import type { OneMember } from '../../../src/types/quirks/one-member.js';
import { a } from '../../schemas.js';

type One = OneMember<'a' | 'b'>;

expectType<true>(a<[One] extends ['a'] | ['b'] ? true : false>());
expectType<false>(a<'a' | 'b' extends One ? true : false>());
expectType<false>(a<[One] extends [never] ? true : false>());
