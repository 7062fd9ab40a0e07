import { expectType } from 'tsd';
import { accessor, type Accessor } from 'surepath';
import { a, info, type Config } from '../schemas.js';

const config = a<Config>();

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
