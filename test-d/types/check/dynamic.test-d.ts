import { dynamic, set, unset } from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

// Unknown paths
set(config, dynamic(a<string>()), 1);
set(config, dynamic(a<PropertyKey[]>()), 1);
unset(config, dynamic('db.port'));
// @ts-expect-error needs dynamic
set(config, a<string>(), 1);
// @ts-expect-error needs dynamic
unset(config, a<PropertyKey[]>());
// @ts-expect-error needs dynamic
set(a<Record<string, number>>(), a<string>(), 1);
set(a<any>(), a<string>(), 1);
set(a<unknown>(), a<string>(), 1);
set(a<Record<string, unknown>>(), a<PropertyKey[]>(), 1);
