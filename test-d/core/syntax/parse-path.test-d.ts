import { expectType } from 'tsd';
import { formatPath, parsePath, PathError } from 'surepath';
import { a } from '../../schemas.js';

expectType<(string | number)[]>(parsePath('a.b'));
expectType<string>(formatPath(['a', 0]));
// @ts-expect-error not a key
formatPath([{}]);
expectType<readonly PropertyKey[]>(a<PathError>().reached);
