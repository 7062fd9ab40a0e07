import { expectType } from 'tsd';
import { unsetAll, withSeparator } from 'surepath';
import { a, type Config, type Folder } from '../../schemas.js';

const config = a<Config>();

const frozen = a<readonly { readonly n: number }[]>();

expectType<number>(unsetAll(config, 'hosts.*'));
unsetAll(config, 'pens.*');
unsetAll(a<Folder>(), '**.above');
withSeparator('/').unsetAll(config, '*/tls');
// @ts-expect-error required
unsetAll(config, 'hosts.*.name');
// @ts-expect-error a tuple's positions
unsetAll(a<[1, 2]>(), '*');
// @ts-expect-error a readonly array
unsetAll(frozen, '*');
