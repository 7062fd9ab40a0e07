// A conditional type that is deferred has both branches as its constraint
import { expectType } from 'tsd';
import type { Genericity } from '../../../src/types/quirks/genericity.js';
import { a } from '../../schemas.js';

type Table = { concrete: 1; generic: 2 };

expectType<1>(a<Table[Genericity<string>]>());
export const generic = <T>(): Table[Genericity<T>] => 2;
