// A parameter with void may be left out, and keeps an undefined
import { expectType } from 'tsd';
import type { Optional } from '../../../src/types/quirks/optional.js';
import { a } from '../../schemas.js';

declare function take<Value = never>(value: Optional<Value>): Value[];

expectType<never[]>(take());
expectType<(string | undefined)[]>(take(a<string | undefined>()));
