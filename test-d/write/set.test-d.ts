import { expectType } from 'tsd';
import { set, setIn, trySet, type SetValue } from 'surepath';
import { a, info, type Config, type Folder, type JsonValue, type Payment } from '../schemas.js';

const config = a<Config>();

// Values
expectType<typeof info>(set(info, 'Gen.chapters', 51));
// @ts-expect-error the wrong type
set(info, 'Gen.chapters', 'fifty');
// @ts-expect-error a typo
set(info, 'Gen.chaptres', 51);
set(info, ['Gen', 'chapters'], 51);
// @ts-expect-error the wrong type
set(info, ['Gen', 'chapters'], 'fifty');
set(config, 'mode', 'prod');
// @ts-expect-error not a member
set(config, 'mode', 'test');
set(config, 'pens.north.animals', 1);
// @ts-expect-error only a read adds undefined
set(config, 'pens.north.animals', undefined);
set(config, 'hosts.0', { name: 'a' });
// @ts-expect-error only a read adds undefined
set(config, 'hosts.0', undefined);
expectType<string>(a<SetValue<Config, 'db.tls.key'>>());
expectType<boolean>(a<SetValue<{ on: boolean }, 'on'>>());
expectType<unknown>(a<SetValue<{ input: unknown }, 'input.p'>>());
set(a<{ legacy: any }>(), 'legacy.p.3', 1);
set(a<{ args: JsonValue }>(), 'args.x.3.y', [1], { create: true });
// @ts-expect-error not JSON
set(a<{ args: JsonValue }>(), 'args.x', new Date());
set(a<Folder>(), 'above.above.inside[2].label', 'x', { create: false });
set(a<{ format: (value: number) => string }>(), 'format', (value) => value.toFixed());
set({ car: { constructor: 'A' } }, 'car.constructor', 'B');
expectType<boolean>(trySet(config, 'db.tls.key', 'k'));
// @ts-expect-error the wrong type
trySet(config, 'db.tls.key', 1);

// Unions
const order = a<{ pay: Payment }>();
set(order, 'pay', { via: 'cash' });
set(order, 'pay.last4', '1234', { create: true });
// @ts-expect-error a discriminant
set(order, 'pay.via', 'cash');
// @ts-expect-error a discriminant at the root
setIn(a<Payment>(), 'via', 'cash');
set(info, a<'Gen.name' | 'Exod.name'>(), 'x');
// @ts-expect-error no value fits both
set(info, a<'Gen.name' | 'Gen.chapters'>(), 'x');
expectType<'b'>(a<SetValue<{ x: 'a' | 'b'; y: 'b' | 'c' }, 'x' | 'y'>>());
expectType<number>(a<SetValue<{ x: any; y: number }, 'x' | 'y'>>());
set(a<[string, string]>(), [a<number>()], 'x');
// @ts-expect-error must fit every element
set(a<[number, string]>(), [a<number>()], 'x');
