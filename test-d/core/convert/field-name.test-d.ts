import { expectType } from 'tsd';
import { fieldName } from 'surepath';
import { a } from '../../schemas.js';
expectType<string>(
  fieldName(a<readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined>()),
);
// @ts-expect-error not an issue's path
fieldName('a.b');
