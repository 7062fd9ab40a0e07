import { expectType } from 'tsd';
import {
  findAll,
  flatten,
  get,
  getAll,
  paths,
  unflatten,
  type Flatten,
  type Paths,
  type PathsTo,
} from 'surepath';
import { a, info, type Config, type Folder, type JsonValue, type Payment } from './schemas.js';

const config = a<Config>();

expectType<
  | 'db'
  | 'db.host'
  | 'db.port'
  | 'db.tls'
  | 'db.tls.key'
  | 'hosts'
  | `hosts.${number}`
  | `hosts.${number}.name`
  | 'pens'
  | `pens.${string}`
  | `pens.${string}.animals`
  | 'mode'
>(a<Paths<Config>>());
expectType<
  'db.host' | 'db.port' | 'db.tls.key' | `hosts.${number}.name` | `pens.${string}.animals` | 'mode'
>(a<Paths<Config, { leavesOnly: true }>>());
expectType<'db' | 'hosts' | 'pens' | 'mode'>(a<Paths<Config, { depth: 1 }>>());
expectType<'price' | 'id'>(
  a<Paths<{ price: { cents: number }; id: 1 }, { leaf: { cents: number } }>>(),
);
expectType<'via' | 'last4'>(a<Paths<Payment>>());
expectType<'0' | '1' | '1.a'>(a<Paths<[number, { a: Date }]>>());
type Awkward = {
  'a.b': { 'c[0]': 1 };
  '': { '': 1 };
  0: 1;
  404: 1;
  1.5: 1;
  toString(): string;
  [Symbol.iterator]: 1;
};
expectType<'a\\.b' | 'a\\.b.c\\[0\\]' | '' | '.' | '\\0' | '404' | '1\\.5'>(a<Paths<Awkward>>());
expectType<'legacy' | `legacy.${string}` | 'input' | `input.${string}`>(
  a<Paths<{ legacy: any; input: unknown }>>(),
);
expectType<string>(a<Paths<any>>());
expectType<string>(a<Paths<unknown>>());
expectType<never[]>(a<Paths<never>[]>());
expectType<never[]>(a<Paths<string>[]>());

// Recursion ends where a type recurs, and not where types only look alike.
interface Author {
  name: string;
  books: Book[];
}
interface Book {
  title: string;
  author: Author;
}
expectType<'label' | 'above' | 'inside' | `inside.${number}`>(a<Paths<Folder>>());
expectType<'title' | 'author' | 'author.name' | 'author.books' | `author.books.${number}`>(
  a<Paths<Book>>(),
);
expectType<'args' | `args.${string}`>(a<Paths<{ args: JsonValue }>>());
expectType<'a' | 'a.a' | 'a.a.a'>(a<Paths<{ a?: { a?: { a?: object } } }>>());
type Deep<Count extends unknown[] = []> =
  Count['length'] extends 40 ? 'end' : { n: Deep<[...Count, 1]> };
expectType<'end'>(get(a<Deep>(), a<Paths<Deep, { leavesOnly: true }>>()));

// Every member is accepted by get.
get(config, a<Paths<Config>>());
get(a<Awkward>(), a<Paths<Awkward>>());
get(a<Book>(), a<Paths<Book>>());
get(a<{ args: JsonValue }>(), a<Paths<{ args: JsonValue }>>());
// @ts-expect-error the paths of another type
get(config, a<Paths<Book>>());

expectType<'db.host' | 'mode'>(a<PathsTo<Config, string>>());
expectType<'db.port' | `pens.${string}.animals`>(a<PathsTo<Config, number | undefined>>());
expectType<'mode'>(a<PathsTo<Config, string, { depth: 1 }>>());

const flat = flatten(config);
expectType<string>(flatten(info)['Exod.name']);
// @ts-expect-error not a leaf
void flatten(info).Exod;
expectType<number>(flat['db.port']);
expectType<string | undefined>(flat['db.tls.key']);
expectType<string | undefined>(flat['hosts.3.name']);
expectType<number | undefined>(flat['pens.north.animals']);
expectType<{ name: string }[] | undefined>(flat.hosts);
expectType<null | undefined>(flatten(a<{ hotel: { floor: number } | null }>()).hotel);
expectType<unknown>(flatten(a<Folder>())['above.above.label']);
expectType<number | undefined>(flatten(a<Record<string, number>>())['any']);
expectType<number | undefined>(flatten(a<{ grid: number[][] }>())['grid.0.1']);
expectType<string | undefined>(flatten(a<{ pairs: [number, string][] }>())['pairs.3.1']);
expectType<null | undefined>(flatten(a<{ rows: [string, null[]][] }>())['rows.0.1.0']);
const teams = flatten(a<Record<string, { id: string; size: number; lead: { id: number } }>>());
expectType<number | undefined>(teams['red.size']);
expectType<number | undefined>(teams['red.lead.id']);
// Its pattern also matches the line above.
expectType<unknown>(teams['red.id']);
expectType<{ 'a.b': Date }>(a<Flatten<{ a: { b: Date } }>>());
expectType<('Gen.name' | 'Gen.chapters' | 'Gen.after' | 'Exod.name' | 'Exod.chapters')[]>(
  paths(info),
);
// @ts-expect-error not an object
flatten('text');
expectType<Record<string, unknown>>(unflatten(new Map([['a.b', 1]])));
// @ts-expect-error not parsed yet
unflatten('a.b=1');

expectType<string[]>(getAll(info, '*.name'));
expectType<{ path: string; value: string }[]>(findAll(info, '**.after'));
expectType<(string | number)[]>(getAll(info, 'Exod.*'));
expectType<string[]>(getAll(config, 'hosts[*].name'));
expectType<number[]>(getAll(config, ['pens', '*', 'animals']));
expectType<string[]>(getAll(a<Folder>(), '**.label'));
expectType<string[]>(getAll(a<Book>(), '**.**.title'));
expectType<JsonValue[]>(getAll(a<{ args: JsonValue }>(), 'args.**'));
expectType<unknown[]>(getAll(a<{ input: unknown }>(), '**.anything'));
expectType<unknown[]>(getAll(config, a<string>()));
// @ts-expect-error a typo after *
getAll(info, '*.nmae');
// @ts-expect-error a typo after **
findAll(a<Folder>(), '**.lable');
// @ts-expect-error nothing below a leaf
getAll(info, '*.name.*');
const starred = a<{ '*': 1; b: 2 }>();
expectType<1[]>(getAll(starred, '\\*'));
expectType<1[]>(getAll(starred, '["*"]'));
expectType<1>(get(starred, '*'));
// @ts-expect-error an ordinary key here
get(info, '*.name');

// `object` says nothing of its keys
expectType<string[]>(paths(a<object>()));
expectType<unknown[]>(getAll(a<object>(), '*'));
expectType<unknown[]>(getAll(a<{ meta: object }>(), 'meta.**.id'));
expectType<Record<string, unknown>>(flatten(a<object>()));
expectType<unknown>(flatten(a<{ meta: object; id: 1 }>())['meta.a.b']);
expectType<1>(flatten(a<{ meta: object; id: 1 }>()).id);

expectType<'a'>(a<PathsTo<{ a: string; gone: never }, string>>());

// A class whose keys are all optional looks like the arrays in it, but a search goes on into them.
declare class Sparse {
  list?: 1[];
  toString(): string;
}
expectType<1[]>(getAll(a<{ a: Sparse; b?: { id: 2 } }>(), '**.0'));
