import { expectType } from 'tsd';
import {
  dynamic,
  set,
  setIn,
  trySet,
  unset,
  unsetIn,
  update,
  updateIn,
  type SetValue,
} from 'surepath';
import { a, info, type Config, type Folder, type JsonValue, type Payment } from './schemas.js';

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
set(a<{ args: JsonValue }>(), 'args.x.3.y', [1]);
// @ts-expect-error not JSON
set(a<{ args: JsonValue }>(), 'args.x', new Date());
set(a<Folder>(), 'above.above.inside[2].label', 'x');
set(a<{ format: (value: number) => string }>(), 'format', (value) => value.toFixed());
set({ car: { constructor: 'A' } }, 'car.constructor', 'B');
expectType<boolean>(trySet(config, 'db.tls.key', 'k'));
// @ts-expect-error the wrong type
trySet(config, 'db.tls.key', 1);

// Updaters
expectType<Config>(update(config, 'db.port', (port) => port + 1));
update(config, 'pens.north.animals', (count) => {
  expectType<number | undefined>(count);
  return 1;
});
// @ts-expect-error may return undefined
update(config, 'pens.north.animals', (count) => count);
update(config, 'mode', () => 'dev');
updateIn(config, 'mode', (mode) => (mode === 'dev' ? 'prod' : 'dev'));
update(a<{ pay: Payment }>(), 'pay', () => ({ via: 'cash' }));
// @ts-expect-error not a member
updateIn(config, 'mode', () => 'test');

// Unions
const order = a<{ pay: Payment }>();
set(order, 'pay', { via: 'cash' });
set(order, 'pay.last4', '1234');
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

// Readonly
const account = a<{
  readonly id: string;
  readonly prefs: { dark: boolean };
  roles: readonly { name: string }[];
  limits: Readonly<Record<string, number>>;
  readonly note?: string;
}>();
set(account, 'prefs.dark', true);
set(account, 'roles.0.name', 'x');
// @ts-expect-error readonly
set(account, 'id', 'x');
// @ts-expect-error readonly
trySet(account, 'id', 'x');
// @ts-expect-error readonly
update(account, 'id', (id) => id);
// @ts-expect-error a readonly array
set(account, 'roles.0', { name: 'x' });
// @ts-expect-error a readonly array
unset(account, 'roles.0');
// @ts-expect-error a readonly record
set(account, 'limits.cpu', 1);
// @ts-expect-error readonly
unset(account, 'note');
expectType<typeof account>(setIn(account, 'id', 'x'));
setIn(account, 'prefs.dark', true);
setIn(account, 'limits.cpu', 1);
updateIn(account, 'id', (id) => id);
expectType<typeof account>(unsetIn(account, 'roles.0'));
unsetIn(account, 'note');
declare class Gauge {
  get max(): number;
  get level(): number;
  set level(value: number);
}
set(new Gauge(), 'level', 1);
// @ts-expect-error only a getter
set(new Gauge(), 'max', 1);

// What may be unset
expectType<boolean>(unset(config, 'db.tls'));
unset(config, 'pens.north');
unset(config, 'hosts.1');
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

// The kind of a created parent
const sparse = a<{
  list?: number[];
  ranks?: Record<string, string>;
  seats: Record<number, string> | null;
}>();
set(sparse, 'list.0', 1);
set(sparse, 'list[3]', 1);
set(sparse, ['list', 3], 1);
set(sparse, `list[${a<number>()}]`, 1);
trySet(sparse, 'list.3', 1);
set(config, 'hosts.3.name', 'x');
// @ts-expect-error would make an object
set(sparse, 'list.3', 1);
// @ts-expect-error would make an object
setIn(sparse, ['list', '3'], 1);
// @ts-expect-error would make an object
set(sparse, `list.${a<number>()}`, 1);
set(sparse, 'ranks["0"]', 'x');
set(sparse, 'seats.507', 'x');
set(sparse, ['seats', '507'], 'x');
// @ts-expect-error would make an array
set(sparse, 'ranks.0', 'x');
// @ts-expect-error would make an array
set(sparse, 'seats[507]', 'x');
// @ts-expect-error would make an array
set(sparse, ['seats', 507], 'x');

const either = a<{ state: 'new'; owner: null } | { state: 'taken'; owner: { name: string } }>();
trySet(either, 'owner.name', 'x');
// @ts-expect-error would give a new one an owner
set(either, 'owner.name', 'x');

set(a<[number] | [number, number]>(), '0', 1);
// @ts-expect-error would overrun the shorter one
set(a<[number] | [number, number]>(), '1', 1);

// Never written
set(config, 'pens.proto', { animals: 1 });
// @ts-expect-error a prototype
set(config, 'pens.__proto__', { animals: 1 });
// @ts-expect-error a prototype, even in untyped data
set(a<any>(), '__proto__.x', 1);
// @ts-expect-error an array's length
set(config, 'hosts.length', 0);
// @ts-expect-error the root
setIn(config, [], config);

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
