import { expectType } from 'tsd';
import { dynamic, fromEnv, merge, type ValidLayer } from 'surepath';
import { a, type Config, type Folder, type JsonValue, type Payment } from '../../schemas.js';

const config = a<Config>();

expectType<Config>(merge(config));
expectType<Config>(
  merge(config, { db: { port: 1, tls: { key: 'k' } }, mode: 'dev' }, null, undefined, {}),
);
merge(config, { db: {}, mode: undefined, pens: { north: { animals: 1 } } });
merge(config, {
  db: {
    host: 'a',
    // @ts-expect-error a typo
    prot: 1,
  },
});
// @ts-expect-error a typo in a later layer
merge(config, {}, { mdoe: 'dev' });
// @ts-expect-error a typo below a record
merge(config, { pens: { north: { aminals: 1 } } });
// @ts-expect-error the wrong type
merge(config, { db: { port: '1' } });
// @ts-expect-error not a member
merge(config, { mode: 'test' });
// @ts-expect-error null replaces, and is no port
merge(config, { db: { port: null } });
// @ts-expect-error a leaf over a group
merge(config, { db: 1 });
// @ts-expect-error a group over a leaf
merge(config, { mode: { name: 'dev' } });
// @ts-expect-error a prototype
merge(config, { pens: { ['__proto__']: { animals: 1 } } });
// @ts-expect-error not an object
merge(config, ['mode']);

// In a variable, where the compiler lets excess keys pass
merge(config, a<{ db?: { host?: string } }>(), a<Partial<Config> | undefined>(), config);
merge(config, ...a<{ db: { port: number } }[]>());
// @ts-expect-error a typo
merge(config, a<{ db?: { host?: string; prot?: number } }>());
// @ts-expect-error a typo in one member of a union
merge(config, a<{ mode: 'dev' } | { mode: 'dev'; bd: 1 }>());
// @ts-expect-error a typo, whatever its value
merge(config, a<{ db: { prot: any } }>());

// Imported JSON has lost its literals and tuples.
const tuned = a<{
  mode: 'a' | 'b';
  modes: ('a' | 'b')[];
  at: [number, number];
  cache: false | { ttl: number };
}>();
merge(tuned, a<{ mode: string; modes: string[]; at: number[]; cache: boolean }>());
merge(tuned, { at: [1, 2], cache: { ttl: 5 }, modes: [] });
// @ts-expect-error not text
merge(tuned, a<{ mode: number }>());
// @ts-expect-error a literal is not widened
merge(tuned, { cache: true });
// @ts-expect-error too short
merge(tuned, { at: [1] });

// What replaces whole must be whole.
merge(config, { hosts: [{ name: 'a' }] });
// @ts-expect-error an element lacks a key
merge(config, { hosts: [{}] });
// @ts-expect-error a typo in an element
merge(config, a<{ hosts: { name: string; nmae: string }[] }>());
const listed = a<{ rows: { id: number; note?: string | undefined }[] }>();
merge(listed, { rows: [{ id: 1, note: undefined }] });
// @ts-expect-error in an element, `undefined` is a value
merge(listed, { rows: [{ id: undefined, note: 'a' }] });
declare class Money {
  cents: number;
  add(other: Money): Money;
}
merge(a<{ price: Money; on: Date }>(), { price: new Money(), on: new Date() });
// @ts-expect-error an instance is not merged into
merge(a<{ price: Money }>(), { price: { cents: 1 } });
merge(a<{ log: { level: string; format: (line: string) => string } }>(), { log: { level: 'a' } });

// Recursive, open and unknown types
type Loose<T> = { [Key in keyof T]?: T[Key] extends unknown[] ? T[Key] : Loose<T[Key]> };
merge(a<Folder>(), a<Loose<Folder>>(), { above: { above: { label: 'x' } } });
merge(a<{ args: JsonValue; input: unknown; pay: Payment }>(), {
  args: { a: [1] },
  input: { b: 1 },
  pay: { last4: '1' },
});
merge(
  config,
  a<any>(),
  dynamic(a<object>()),
  fromEnv(config, a<Record<string, string | undefined>>()),
);
// @ts-expect-error needs dynamic
merge(config, a<object>());
// @ts-expect-error needs dynamic
merge(config, a<Record<string, unknown>>());
// @ts-expect-error the prefix is an option
fromEnv(config, {}, 'APP');

// Generic code
function configure<T extends object, const Layer>(base: T, layer: ValidLayer<T, Layer>): T {
  return merge(base, layer, fromEnv(base, {}));
}
configure(config, { db: { port: 1 } });
// @ts-expect-error a typo
configure(config, { db: { prot: 1 } });

export function constrained<T extends Config, Layer extends object>(
  base: T,
  some: Partial<T>,
  unchecked: Layer,
): T {
  // @ts-expect-error a typo
  merge(base, { db: { prot: 1 } });
  // @ts-expect-error never checked
  merge(config, unchecked);
  return merge(base, { db: { port: 1 } }, some, dynamic(unchecked));
}

// The base is a plain object, though its type has a method.
interface Options {
  retries: number;
  log(message: string): void;
}
expectType<Options>(merge(a<Options>(), { retries: 2 }, a<Options>(), a<Partial<Options>>()));
// @ts-expect-error a typo
merge(a<Options>(), { retires: 2 });

// A factory for test data
const makeConfig = <const Layer>(over?: ValidLayer<Config, Layer>) => merge(config, over);
export const make = <T extends object, const Layer>(base: T, over?: ValidLayer<T, Layer>): T =>
  merge(base, over);
expectType<Config[]>([makeConfig(), makeConfig({ db: { port: 1 } })]);
// @ts-expect-error a typo
makeConfig({ db: { prot: 1 } });

merge(a<{ origins: never[] }>(), { origins: [] });
// @ts-expect-error the list has no type
merge(a<{ origins: never[] }>(), { origins: ['a'] });

export function unchecked<Layer extends object>(
  own?: ValidLayer<Config, Layer>,
  other?: ValidLayer<Options, Layer>,
  bare?: Layer,
) {
  merge(config, own);
  // @ts-expect-error checked against another type
  merge(config, other);
  // @ts-expect-error never checked
  merge(config, bare);
}
