import { expectType } from 'tsd';
import { formatPointer, get, parsePointer, set } from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

expectType<['a/b', 0, '1', '~1', '']>(parsePointer('/a~1b/0/1/~01/'));
expectType<[]>(parsePointer(''));
expectType<(string | number)[]>(parsePointer(a<string>()));
expectType<(string | number)[]>(parsePointer(`/hosts/${a<number>()}`));
expectType<(string | number)[][]>(a<string[]>().map(parsePointer));
expectType<string | undefined>(get(config, parsePointer('/hosts/0/name')));
set(config, parsePointer('/db/port'), 1);
// @ts-expect-error a typo
get(config, parsePointer('/db/prot'));
// @ts-expect-error no slash
parsePointer('db');
// @ts-expect-error a bad escape
parsePointer('/a~2');
export const wrapped = <P extends string>(pointer: P) => parsePointer(pointer).length;

expectType<string>(formatPointer(['a', 0]));
