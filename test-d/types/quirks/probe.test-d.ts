// A test of an object type is decided at once, through constraints
import { expectType } from 'tsd';
import type { GenericityNow, ValueOf } from '../../../src/types/quirks/probe.js';
import { a } from '../../schemas.js';

export const value = <T extends { value: 1 }>(): ValueOf<T, true> => 1;
export const branch = <T>(): GenericityNow<T, true> extends 'generic' ? 1 : 2 => 1;
expectType<'concrete'>(a<GenericityNow<string, true>>());
