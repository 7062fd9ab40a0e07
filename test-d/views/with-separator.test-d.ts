import { expectType } from 'tsd';
import { dynamic, withSeparator, type Accessor, type PathFunctions } from 'surepath';
import { a, info, type Config } from '../schemas.js';

const config = a<Config>();

const slash: PathFunctions<{ separator: '/' }> = withSeparator('/');
expectType<string>(slash.get(info, 'Gen/name'));
// @ts-expect-error another separator
slash.get(info, 'Gen.name');
expectType<number>(slash.get(a<{ 'a.b': { c: number } }>(), 'a.b/c'));
expectType<number>(withSeparator(',', { trim: true }).get(info, 'Gen, chapters'));
// @ts-expect-error not trimmed
withSeparator(',').get(info, 'Gen, chapters');
// @ts-expect-error the separator is not known, so neither are the keys
withSeparator(a<string>()).get(info, 'Gen/name');
expectType<unknown>(withSeparator(a<string>()).get(info, dynamic('Gen/name')));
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
