import { expectType } from 'tsd';
import { unset, unsetIn } from 'surepath';
import { a, type Config } from '../schemas.js';

const config = a<Config>();

// What may be unset
expectType<boolean>(unset(config, 'db.tls'));
unset(config, 'pens.north');
unset(config, 'hosts.1');
// @ts-expect-error negative
unset(config, 'hosts.-1');
unset(config, `hosts.${a<number>()}`);
unset(a<{ input: unknown }>(), 'input.p');
// @ts-expect-error required
unset(config, 'db.port');
// @ts-expect-error required
unsetIn(config, 'db.port');
// @ts-expect-error required, though its parent is not
unset(config, 'db.tls.key');
// @ts-expect-error required, though it may be undefined
unset(a<{ value: string | undefined }>(), 'value');
// @ts-expect-error a tuple's position
unset(a<{ at: [number, string] }>(), 'at.0');
unset(a<[number?, string?]>(), '1');
// @ts-expect-error would shift the string
unset(a<[number?, string?]>(), '0');
unset(a<[string, ...number[]]>(), '2');
// @ts-expect-error might be the string
unset(a<[string, ...number[]]>(), '-1');
