import { expectType } from 'tsd';
import {
  accessor,
  dynamic,
  view,
  withSeparator,
  type Accessor,
  type PathFunctions,
  type View,
} from 'surepath';
import { a, info, type Config } from './schemas.js';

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

const field = accessor<Config>();
expectType<Accessor<Config, number>>(field('db.port'));
expectType<string | undefined>(field('db.tls.key').get(config));
expectType<Config>(field(['db', 'tls', 'key']).setIn(config, 'k'));
// @ts-expect-error only a read adds undefined
field('db.tls.key').set(config, undefined);
// @ts-expect-error a typo
field('db.prot');
// @ts-expect-error another schema
field('db.port').get(info);
const id = accessor<{ readonly id: number }>()('id');
id.setIn({ id: 1 }, 2);
// @ts-expect-error readonly
id.set({ id: 1 }, 2);
export const columns: Accessor<Config, unknown, never>[] = [
  field('db.port'),
  field('hosts.length'),
];

const slash: PathFunctions<{ separator: '/' }> = withSeparator('/');
expectType<string>(slash.get(info, 'Gen/name'));
// @ts-expect-error another separator
slash.get(info, 'Gen.name');
expectType<number>(slash.get(a<{ 'a.b': { c: number } }>(), 'a.b/c'));
expectType<number>(withSeparator(',', { trim: true }).get(info, 'Gen, chapters'));
// @ts-expect-error not trimmed
withSeparator(',').get(info, 'Gen, chapters');
expectType<unknown>(withSeparator(a<string>()).get(info, 'Gen/name'));
withSeparator('__').set(config, 'db__port', 1);
// @ts-expect-error the wrong type
withSeparator('__').setIn(config, 'db__port', 'x');
slash.updateIn(config, 'db/port', (port) => port + 1);
slash.unset(config, 'db/tls');
// @ts-expect-error required
slash.unsetIn(config, 'db/port');
expectType<number>(slash.flatten(info)['Gen/chapters']);
expectType<string[]>(slash.getAll(info, '*/name'));
expectType<number>(slash.view(config).at('db').get('port'));
expectType<Accessor<Config, number>>(slash.accessor<Config>()('db/port'));
export function narrowing(first: Config, second: Config) {
  if (slash.has(first, 'db/tls')) expectType<string>(first.db.tls.key);
  slash.assertPaths(second, ['db/tls']);
  expectType<string>(second.db.tls.key);
}
