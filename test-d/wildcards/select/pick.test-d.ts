import { expectType } from 'tsd';
import { dynamic, pick, withSeparator } from 'surepath';
import { a, type Config, type Folder, type Letter, type Payment } from '../../schemas.js';

const config = a<Config>();

expectType<{ db: { port: number }; mode: 'dev' | 'prod' }>(pick(config, ['db.port', ['mode']]));
expectType<{ db: Config['db'] }>(pick(config, ['db.port', 'db']));
expectType<{ db: { tls?: { key: string } } }>(pick(config, ['db.tls.key']));
expectType<{ hosts: { name: string }[] }>(pick(config, ['hosts.*.name']));
expectType<{ pens: { [name: string]: { animals: number } } }>(pick(config, ['pens.*.animals']));
expectType<{ pens: { north?: { animals: number } } }>(pick(config, ['pens.north']));
expectType<{ readonly at: { x: 1 } | null }>(
  pick(a<{ readonly at: { x: 1; y: 2 } | null; z: 3 }>(), ['at.x']),
);
expectType<{ a: { id: 1 }; b?: { id: 2 } }>(
  pick(a<{ a: { id: 1; x: 0 }; b: { id: 2 } | string; n: number }>(), ['*.id']),
);
// A list that no `*` enters is left out.
expectType<{ by?: { id: 1 } | never[] }>(pick(a<{ by: { id: 1 } | 2[] }>(), 'by.id'));
expectType<{ by: { id: 1 }[] }>(pick(a<{ by: { id: 1; x: 2 }[] }>(), 'by.*.id'));
expectType<[{ a: 1 }, { a: 2 }]>(pick(a<[{ a: 1; b: 0 }, { a: 2 }]>(), ['*.a']));
expectType<{ above?: { label: string } }>(pick(a<Folder>(), ['above.label']));
expectType<{ input?: unknown }>(pick(a<{ input: any }>(), ['input.a']));
expectType<{ db: { port: number } }>(withSeparator('/').pick(config, ['db/port']));
const paid = pick(a<Payment>(), ['via', 'last4']);
if (paid.via === 'card') expectType<string>(paid.last4);
// @ts-expect-error only one member has it
void pick(a<Payment>(), ['last4']).last4;
// Which paths are in the list is not known.
expectType<{ db?: { port?: number; host?: string } }>(pick(config, a<('db.port' | 'db.host')[]>()));
expectType<{ db?: { port?: number; host?: string } }>(pick(config, [a<'db.port' | 'db.host'>()]));
// @ts-expect-error not known at compile time
pick(config, a<string[]>());
expectType<unknown>(pick(a<Record<string, unknown>>(), a<string[]>()));
expectType<object>(pick(config, ['mode', dynamic('any')]));
// @ts-expect-error a typo
pick(config, ['mode', 'db.prot']);
// @ts-expect-error one index
pick(config, ['hosts.0.name']);
// @ts-expect-error a length
pick(config, ['hosts.length']);
// @ts-expect-error any depth
pick(config, ['**.name']);
// @ts-expect-error the root
pick(config, [[]]);
// @ts-expect-error a prototype
pick(config, ['pens.__proto__']);

// As lodash spells it
type Mode = { mode: 'dev' | 'prod' };
expectType<Mode>(pick(config, 'mode'));
expectType<{ db: { port: number }; mode: Config['mode'] }>(pick(config, 'db.port', 'mode'));
expectType<{ db: { port: number; host: string }; mode: Config['mode'] }>(
  pick(config, ['db.port'], 'mode', [['db', 'host']]),
);
expectType<{ db: { port: number }; mode: Config['mode'] }>(
  withSeparator('/').pick(config, 'mode', 'db/port'),
);
expectType<{ mode?: Config['mode']; db?: Config['db'] }>(pick(config, a<'mode' | 'db'>()));
expectType<{ mode?: Config['mode']; db?: Config['db'] }>(pick(config, 'mode', ...a<'db'[]>()));
// @ts-expect-error not known at compile time
pick(config, 'mode', a<string>());
expectType<unknown>(pick(a<Record<string, unknown>>(), 'mode', a<string>()));
expectType<object>(pick(config, dynamic(a<string[]>())));
// @ts-expect-error a typo
pick(config, 'mdoe');
// @ts-expect-error a typo in a later argument
pick(config, 'mode', 'db.prot');
// @ts-expect-error a typo in a later list
pick(config, 'mode', ['db.port', 'db.hots']);
// @ts-expect-error the elements have that key
pick(config, 'hosts.name');

// A record's key in a variable is one key.
expectType<{ pens?: { [name: string]: { animals: number } } }>(
  pick(config, [['pens', a<string>()]]),
);

// A spread of paths
type Pair = { id: number; name: string };
expectType<{ id?: number; name?: string }>(pick(a<Pair>(), ...a<(keyof Pair)[]>()));
// @ts-expect-error a typo
pick(a<Pair>(), ...a<('id' | 'nmae')[]>());

// `dynamic` keeps the kind of the object.
expectType<Record<string, number>>(pick(a<Record<string, number>>(), dynamic('a')));
expectType<Record<string, unknown> | null>(pick(a<Record<string, Pair> | null>(), dynamic('a.id')));
expectType<unknown[]>(pick(a<Pair[]>(), dynamic('*.id')));
// @ts-expect-error not known at compile time
pick(a<Pair>(), dynamic('id'), a<string>());
expectType<unknown>(pick(a<Record<string, unknown>>(), dynamic('id'), a<string>()));

// Many paths are grouped by their first key.
const many = pick(a<Record<Letter, Pair> & { 0: Pair }>(), a<`${Letter}.id`[]>(), '*.name', '0.id');
expectType<{ id?: number; name?: string } | undefined>(many.z);
expectType<{ id?: number; name?: string } | undefined>(many[0]);

// @ts-expect-error only a spread may leave the first path out
pick(a<Pair>(), a<'id' | undefined>());

// A union in the first place is taken whole.
pick(a<Pair>(), a<readonly ['id'] | readonly ['name']>());
pick(a<Pair>(), a<'id' | 'name'[]>());
export const pickKeys = <Row, Key extends keyof Row & string>(row: Row, ...keys: Key[]) =>
  pick(row, ...keys);
expectType<{ id?: number }>(pickKeys(a<Pair>(), 'id'));

// Keys that are an enum's members.
enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
enum Level {
  Low,
  High,
}
type Count = { n: number; m: string };
const counts = a<{ by: Record<Role, Count>; at: Record<Level, Count>; named: { admin: Count } }>();
expectType<number>(pick(counts, 'by.admin.n').by.admin.n);
expectType<number>(pick(counts, 'at.1.n').at[1].n);
expectType<number>(pick(counts, [['by', Role.Admin, 'n']]).by.admin.n);
expectType<number>(pick(counts, [['named', Role.Admin, 'n']]).named.admin.n);
// @ts-expect-error not picked
void pick(counts, 'by.admin.n').by.guest;
