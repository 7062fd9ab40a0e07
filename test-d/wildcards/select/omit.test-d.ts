import { expectType } from 'tsd';
import { omit, withSeparator, type Paths } from 'surepath';
import { a, type Config, type Folder, type JsonValue, type Letter } from '../../schemas.js';

const config = a<Config>();

const user = a<{
  id: 1;
  login: { password: string; readonly at?: Date } | null;
  keys: { secret: string; n: 1 }[];
}>();
expectType<{ login: { readonly at?: Date } | null; keys: { n: 1 }[] }>(
  omit(user, ['id', 'login.password', 'keys.*.secret']),
);
expectType<{ id: 1; login: { readonly at?: Date } | null; keys: { n: 1 }[] }>(
  omit(user, ['**.password', '**.secret']),
);
expectType<{ id: 1; keys: typeof user.keys }>(omit(user, ['login.**', 'keys.*']));
expectType<Config['hosts']>(omit(config, ['hosts.0']).hosts);
expectType<Config['hosts']>(omit(config, ['mode']).hosts);
expectType<(1 | 2)[]>(omit(a<[1, 2]>(), ['0']));
expectType<{ [name: string]: { animals: number } }>(omit(config, ['pens.north']).pens);
expectType<{ [name: string]: { b: 2 } }>(omit(a<Record<string, { a: 1; b: 2 }>>(), ['north.a']));
expectType<number>(withSeparator('/').omit(config, ['db/host']).db.port);
const bare = omit(a<Folder>(), ['**.label']);
void bare.above?.inside[0]?.inside;
// @ts-expect-error gone at every depth
void bare.above?.inside[0]?.label;
void omit(a<{ args: JsonValue; id: 1 }>(), ['**.id']).args;
// @ts-expect-error not known at compile time
omit(config, a<string[]>());
expectType<unknown>(omit(a<Record<string, unknown>>(), a<string[]>()));
// @ts-expect-error a typo
omit(user, ['**.pasword']);
// @ts-expect-error a length
omit(config, ['hosts.length']);

// As lodash spells it
expectType<{ id: 1; login: typeof user.login }>(omit(user, 'keys'));
expectType<{ id: 1 }>(omit(user, 'keys', 'login'));
expectType<{ login: { readonly at?: Date } | null }>(omit(user, ['id', 'keys'], '**.password'));
expectType<{ login: { readonly at?: Date } | null }>(
  withSeparator('/').omit(user, 'id', 'keys', 'login/password'),
);
// @ts-expect-error a typo in a later argument
omit(user, ['id'], 'login.pasword');

// A path that may not be in the list leaves its key optional.
type Person = { id: 1; home: { city: string } };
expectType<{ id?: 1; home?: { city?: string } }>(omit(a<Person>(), a<Paths<Person>[]>()));
expectType<{ id?: 1; home?: { city: string } }>(omit(a<Person>(), a<'id' | 'home'>()));
expectType<{ home: { city?: string } }>(omit(a<Person>(), 'id', a<'home.city'[]>()));

// A record's key in a variable is one key, and a quoted star is no wildcard.
expectType<Config['pens']>(omit(config, [['pens', a<string>()]]).pens);
expectType<Config['pens']>(omit(config, `pens.${a<string>()}`).pens);
expectType<{ b: 2 }>(omit(a<{ '*': 1; b: 2 }>(), '["*"]'));

// `**` goes through a symbol, and an error keeps its message.
declare const state: unique symbol;
expectType<{ [state]: { id: 1 } }>(
  omit(a<{ [state]: { id: 1; token: 1 }; token: 1 }>(), '**.token'),
);
expectType<string>(omit(new Error('lost'), '**.token').message);

// Many paths are grouped by their first key, beside those that start with a wildcard or a star.
type Entry = { id: number; name: string; note: string };
const fewer = omit(
  a<Record<Letter | '*' | 'toString' | 0, Entry>>(),
  'a.id',
  'b.id',
  'c.id',
  'd.id',
  'e.id',
  'f.id',
  'g.id',
  'h.id',
  'i.id',
  'j.id',
  'k.id',
  'l.id',
  'm.id',
  'n.id',
  'o.id',
  'p.id',
  'q.id',
  'r.id',
  's.id',
  't.id',
  'u.id',
  'v.id',
  'w.id',
  'x.id',
  'y.id',
  'a.name',
  '0.name',
  '\\*.id',
  '*.note',
);
expectType<never[]>(a<(keyof typeof fewer.a)[]>());
expectType<{ name: string }>(fewer.y);
expectType<{ id: number; name: string }>(fewer.z);
expectType<{ id: number; name: string }>(fewer.toString);
expectType<{ id: number }>(fewer[0]);
expectType<{ name: string }>(fewer['*']);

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
const counts = a<{ by: Record<Role, Count>; at: Record<Level, Count> }>();
expectType<{ m: string }>(omit(counts, 'by.admin.n').by.admin);
expectType<number>(omit(counts, 'by.admin.n').by.guest.n);
expectType<{ m: string }>(omit(counts, [['at', Level.High, 'n']]).at[1]);
expectType<number>(omit(counts, 'by.admin').by.guest.n);
// @ts-expect-error omitted
void omit(counts, 'by.admin').by.admin;
omit(a<{ rows: { length: 1 }[] }>(), 'rows.0.length');
// @ts-expect-error a negative index, also before a key called length
omit(a<{ rows: { length: 1 }[] }>(), 'rows.-1.length');
