import { expectType } from 'tsd';
import { dynamic, view, type View } from 'surepath';
import { a, type Config } from '../schemas.js';

const config = a<Config>();

const root = view(config);
expectType<View<Config>>(root);
expectType<number>(root.get('db.port'));
expectType<string>(root.get('db.tls.key', ''));
expectType<string>(root.getOrThrow(['db', 'tls', 'key']));
expectType<boolean>(root.has('db.tls'));
// @ts-expect-error a typo
root.get('db.prot');
expectType<Config>(root.set('mode', 'dev'));
// @ts-expect-error the wrong type
root.trySet('db.port', 'x');
root.update('db.port', (port) => port + 1);
root.unset('db.tls');
// @ts-expect-error required
root.unset('db.port');

expectType<View<Config['db']>>(root.at('db'));
expectType<string | undefined>(root.at('db').at('tls').get('key'));
root.at('db.tls').set('key', 'k');
// @ts-expect-error a typo
root.at('bd');
// @ts-expect-error a typo in the scope
root.at('db').get('prot');
const sparse = view(a<{ rows?: { id: number }[] }>());
sparse.at('rows').set('[3].id', 1);
// @ts-expect-error would make an object
sparse.at('rows').set('3.id', 1);
expectType<number | undefined>(sparse.at('rows.3').get('id'));
sparse.at('rows[3]').set('id', 1);
// @ts-expect-error the scope would make an object
sparse.at('rows.3').set('id', 1);
root.at(dynamic(a<string>())).set('x', 1);
// @ts-expect-error needs dynamic
root.at(a<string>()).set('x', 1);
