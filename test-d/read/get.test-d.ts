import { expectType } from 'tsd';
import { dynamic, get, type Get, type Paths, type ValidPath } from 'surepath';
import { a, info, type Config, type Folder, type JsonValue, type Payment } from '../schemas.js';

const config = a<Config>();

expectType<string>(get(info, 'Gen.name'));
// @ts-expect-error a typo
get(info, 'Gen.nmae');
expectType<number>(get(info, ['Gen', 'chapters']));
// @ts-expect-error a typo in a key list
get(info, ['Gen', 'chaptres']);
expectType<typeof info>(get(info, []));
expectType<'Gen.name'>(a<ValidPath<typeof info, 'Gen.name'>>());

// Recursive types
const folder = a<Folder>();
expectType<string | undefined>(get(folder, 'above.above.inside.0.label'));
// @ts-expect-error a typo
get(folder, 'above.above.lable');
type Five<Part extends string> = `${Part}${Part}${Part}${Part}${Part}`;
type Sixty =
  Five<Five<'above.'>> extends infer Up extends string ? `${Up}${Five<'inside.0.'>}${Up}` : never;
expectType<string | undefined>(get(folder, a<`${Sixty}label`>()));
expectType<string | undefined>(get(folder, a<`${Sixty}inside[0].label`>()));
// @ts-expect-error a typo, as deep
get(folder, a<`${Sixty}lable`>());
const job = a<{ queue: string; args: JsonValue }>();
expectType<JsonValue | undefined>(get(job, 'args.x.0.y'));
// @ts-expect-error a typo beside JSON
get(job, 'qeue');

// What `?.` gives
expectType<string | undefined>(get(a<{ pay: Payment }>(), 'pay.last4'));
expectType<'card' | 'cash'>(get(a<Payment>(), 'via'));
// @ts-expect-error in no member
get(a<Payment>(), 'last5');
expectType<number | undefined>(get(a<{ hotel: { floor: number } | null }>(), 'hotel.floor'));
expectType<number | undefined>(get(a<Config | undefined>(), 'db.port'));

// Records
expectType<number | undefined>(get(config, 'pens.north.animals'));
// @ts-expect-error a typo below a record
get(config, 'pens.north.aminals');
const attributes = a<{ [key: `data-${string}`]: { raw: string } }>();
expectType<string | undefined>(get(attributes, 'data-size.raw'));
// @ts-expect-error outside the pattern
get(attributes, 'aria-size.raw');
const mixed = a<{ [key: string]: string | number; size: number }>();
expectType<number>(get(mixed, 'size'));
expectType<string | number | undefined>(get(mixed, 'other'));
expectType<string | undefined>(get(a<Record<number, string>>(), '12'));
// @ts-expect-error not a number
get(a<Record<number, string>>(), 'twelve');

// Arrays and tuples
expectType<string | undefined>(get(config, 'hosts[0].name'));
expectType<string | undefined>(get(config, 'hosts.-1.name'));
expectType<number>(get(config, 'hosts.length'));
// @ts-expect-error a method
get(config, 'hosts.map');
// @ts-expect-error not canonical
get(config, 'hosts.01');
// @ts-expect-error not canonical
get(config, 'hosts.1e3');
// @ts-expect-error not canonical
get(config, 'hosts.0x1');
// @ts-expect-error not an integer
get(config, ['hosts', 1.5]);
const pair = a<{ at: [number, string] }>();
expectType<string>(get(pair, 'at.1'));
expectType<string>(get(pair, 'at.-1'));
expectType<number>(get(pair, ['at', -2]));
expectType<2>(get(pair, 'at.length'));
// @ts-expect-error past the end
get(pair, 'at.2');
// @ts-expect-error before the start
get(pair, 'at.-3');
const open = a<[{ title: string }?, ...number[]]>();
expectType<string | undefined>(get(open, '0.title'));
expectType<number | undefined>(get(open, '4'));
// @ts-expect-error only the first element has it
get(open, '4.title');
expectType<boolean>(get(a<[...string[], boolean]>(), '-1'));
expectType<string | boolean | undefined>(get(a<[...string[], boolean]>(), '2'));

// Numeric, enum, symbol and escaped keys
enum Status {
  Ok = 200,
}
enum Colour {
  Red = 'red',
}
declare const secret: unique symbol;
expectType<string>(get(a<{ codes: { 404: string } }>(), 'codes.404'));
expectType<string>(get(a<{ codes: { 404: string } }>(), ['codes', 404]));
// @ts-expect-error keys are never converted
get(a<{ codes: { 404: string } }>(), 'codes.0404');
expectType<string>(get(a<Record<Status, string>>(), '200'));
expectType<number>(get(a<Record<Colour, number>>(), 'red'));
expectType<number>(get(a<Record<Colour, number>>(), [Colour.Red]));
// @ts-expect-error not a member
get(a<Record<Colour, number>>(), 'blue');
expectType<number>(get(a<{ [secret]: { pin: number } }>(), [secret, 'pin']));
// @ts-expect-error not a key of this type
get(config, [secret]);
const zones = a<{ 'example.org': { ttl: number } }>();
expectType<number>(get(zones, 'example\\.org.ttl'));
expectType<number>(get(zones, '["example.org"].ttl'));
// @ts-expect-error unescaped
get(zones, 'example.org.ttl');

// any, unknown and never
const loose = a<{ region: string; legacy: any; input: unknown; nothing: never }>();
expectType<any>(get(loose, 'legacy.p.q'));
expectType<unknown>(get(loose, 'input.p'));
expectType<never[]>(a<Get<typeof loose, 'nothing'>[]>());
// @ts-expect-error a typo beside any
get(loose, 'regoin');
expectType<any>(get(a<any>(), 'a.b'));
expectType<unknown>(get(a<unknown>(), ['a', 0]));

// Leaves
const item = a<{
  sku: string & { __kind: 'sku' };
  on: Date;
  tags: Set<string>;
  by: Map<string, 1>;
  run: () => void;
  bytes: Uint8Array;
  later: Promise<1>;
  rule: RegExp;
}>();
expectType<string & { __kind: 'sku' }>(get(item, 'sku'));
expectType<Date>(get(item, 'on'));
// @ts-expect-error a branded string
get(item, 'sku.length');
// @ts-expect-error a Date
get(item, 'on.getTime');
// @ts-expect-error a Set
get(item, 'tags.size');
// @ts-expect-error a Map
get(item, 'by.size');
// @ts-expect-error a function
get(item, 'run.name');
// @ts-expect-error binary data
get(item, 'bytes.0');
// @ts-expect-error a Promise
get(item, 'later.then');
// @ts-expect-error a RegExp
get(item, 'rule.source');

// Inherited names and classes
class Door {
  #open = false;
  get isOpen() {
    return this.#open;
  }
  toString() {
    return 'door';
  }
}
expectType<boolean>(get(new Door(), 'isOpen'));
// @ts-expect-error not own data
get(new Door(), 'toString');
// @ts-expect-error not own data
get(config, 'constructor');
expectType<string>(get(a<{ car: { constructor: string } }>(), 'car.constructor'));
expectType<number | undefined>(get(a<Record<string, number>>(), 'toString'));

// Unions of paths
const person = a<{ age: number; call: string }>();
expectType<number | string>(get(person, a<'age' | 'call'>()));
expectType<number | string>(get(person, [a<'age' | 'call'>()]));
// @ts-expect-error one bad member
get(person, a<'age' | 'cal'>());
expectType<string>(get(info, [a<'Gen' | 'Exod'>(), 'name']));
// @ts-expect-error one bad member, before the last key
get(info, [a<'Gen' | 'Exo'>(), 'name']);

// Fallbacks
const levels = a<{ bass: number | null; top?: number }>();
expectType<number | null>(get(levels, 'bass', 5));
expectType<number>(get(levels, 'top', 5));
expectType<number | null>(get(levels, 'top', null));
expectType<number | undefined>(get(levels, 'top', undefined));
expectType<'dev' | 'prod'>(get(a<Partial<Config>>(), 'mode', 'dev'));
// @ts-expect-error the expected type does not stand in for a fallback
export const top: number = get(levels, 'top');

expectType<string[]>(get(a<{ tags?: string[] }>(), 'tags', []));

// Templates
type UserId = string & { __kind: 'user' };
expectType<string | undefined>(get(config, `hosts.${a<number>()}.name`));
expectType<string | undefined>(get(config, `hosts[${a<number>()}].name`));
expectType<string | undefined>(get(config, ['hosts', a<number>(), 'name']));
// @ts-expect-error a typo after a placeholder
get(config, `hosts.${a<number>()}.nmae`);
expectType<number | undefined>(get(config, `pens.${a<string>()}.animals`));
expectType<number | undefined>(get(config, `pens["${a<string>()}"].animals`));
expectType<number | undefined>(get(config, ['pens', a<string>(), 'animals']));
expectType<{ animals: number } | undefined>(get(config, `pens.${a<string>()}`));
expectType<number | undefined>(get(config, `pens.${a<number>()}.animals`));
expectType<number | undefined>(get(a<{ by: Record<UserId, number> }>(), `by.${a<UserId>()}`));
expectType<number | undefined>(get(a<{ by: Record<number, number> }>(), `by.${a<number>()}`));
// @ts-expect-error a typo after a placeholder
get(config, `pens.${a<string>()}.aminals`);
// @ts-expect-error not a record
get(config, `db.${a<string>()}`);
// @ts-expect-error not an index
get(config, `hosts.${a<string>()}`);

// Unknown paths
// @ts-expect-error not known at compile time
get(config, a<string>());
expectType<unknown>(get(config, dynamic(a<string>())));
// @ts-expect-error not known at compile time
get(config, a<PropertyKey[]>());
expectType<unknown>(get(config, dynamic(a<PropertyKey[]>())));
// @ts-expect-error not known at compile time
get(config, a<UserId>());
expectType<unknown>(get(config, dynamic(a<UserId>())));
expectType<unknown>(get(config, dynamic('no.such.key')));
expectType<unknown>(get(config, dynamic(['no', 'such', 'key'])));
// @ts-expect-error not a path
get(config, 0);

// A record without values has no keys
const draft = a<{ title: string } | Record<string, never>>();
expectType<string | undefined>(get(draft, 'title'));
// @ts-expect-error a typo
get(draft, 'titel');
get(a<{ meta: Record<string, never> }>(), a<Paths<{ meta: Record<string, never> }>>());

// Collections are leaves under every `lib`
const held = a<{
  seen: WeakMap<{ id: 1 }, string>;
  marked: WeakSet<{ id: 1 }>;
  by: Map<'a', 1>;
  tags: Set<'a'>;
}>();
expectType<WeakMap<{ id: 1 }, string>>(get(held, 'seen'));
// @ts-expect-error a WeakMap
get(held, 'seen.has');
// @ts-expect-error a new WeakMap
get({ seen: new WeakMap() }, 'seen.has');
// @ts-expect-error a WeakSet
get(held, 'marked.has');
// @ts-expect-error a Map
get(held, 'by.has');
// @ts-expect-error a Set
get(held, 'tags.has');

// A lookup in a mapped type overlaps the templates below a record, which leaves the path unknown.
type Column = { [Path in Paths<Config>]: { key: Path } }[Paths<Config>];
// @ts-expect-error not known at compile time
get(config, a<Column>().key);
expectType<unknown>(get(config, dynamic(a<Column>().key)));
expectType<number | undefined>(get(a<Record<string, number>>(), a<Uppercase<string>>()));
expectType<number>(get(a<Record<Colour, number>>(), Colour.Red));

// What the type does not show
declare class Cell {
  protected meta: { field: string };
  row: number;
}
get(new Cell(), dynamic('meta.field'));
// @ts-expect-error protected
get(new Cell(), 'meta.field');
// @ts-expect-error no keys
get(a<object>(), 'hits');

// `dynamic` does not change what `any` gives.
expectType<any>(get(a<any>(), dynamic('a.b'), ''));
expectType<unknown>(get(a<unknown>(), dynamic('a.b')));
expectType<unknown>(get(a<any>(), a<string>()));
