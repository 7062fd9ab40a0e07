import { expectType } from 'tsd';
import { dynamic, updateAll, updateAllIn, withSeparator } from 'surepath';
import { a, type Config, type Folder, type Payment } from '../../schemas.js';

const config = a<Config>();

expectType<Config>(updateAll(config, 'pens.*.animals', (count) => count + 1));
expectType<Folder>(updateAllIn(a<Folder>(), '**.label', (label) => label.trim()));
updateAll(config, 'mode', () => 'dev');
updateAll(config, dynamic('**'), (value) => value);
updateAll(a<unknown>(), a<string>(), () => 1);
withSeparator('/').updateAll(config, 'hosts/*/name', (name) => name.trim());
// @ts-expect-error the wrong type
updateAll(config, 'pens.*.animals', String);
// @ts-expect-error a typo
updateAllIn(config, 'pens.*.aminals', () => 1);
// @ts-expect-error a record has any key, and this one holds no number
updateAllIn(config, '**.aminals', () => 1);
// @ts-expect-error needs dynamic
updateAll(config, a<string>(), () => 1);
// @ts-expect-error a prototype
updateAll(config, 'pens.__proto__.animals', () => 1);

// The value must fit every place.
const mail = a<{ from: { email: string }; to: { email: string | null }[]; extra: unknown }>();
updateAll(mail, '**.email', () => '***');
// @ts-expect-error the sender's cannot be null, whatever else is untyped
updateAll(mail, '**.email', () => null);
updateAll(a<{ a: number; b: number }>(), '*', (value) => value + 1);
// @ts-expect-error no value fits both
updateAll(a<{ a: number; b: string }>(), '*', () => 1);
// @ts-expect-error a declared key beside an index signature
updateAll(a<{ [key: string]: string | number; size: number }>(), '*', () => 'x');
// @ts-expect-error a discriminant
updateAll(a<Payment[]>(), '*.via', () => 'cash');
updateAll(a<{ length: number; rows: string[] }>(), '**.length', () => 0);
// @ts-expect-error an array's length
updateAll(a<{ rows: string[] }>(), '*.length', () => 0);

const frozen = a<readonly { readonly n: number }[]>();
updateAllIn(frozen, '*.n', (n) => n + 1);
// @ts-expect-error readonly
updateAll(frozen, '*.n', (n) => n + 1);
