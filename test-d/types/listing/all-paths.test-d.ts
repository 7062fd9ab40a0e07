import { expectType } from 'tsd';
import { get, withSeparator, type Paths, type PathsTo } from 'surepath';
import { a, type Config, type Folder, type JsonValue, type Payment } from '../../schemas.js';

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

expectType<'a'>(a<PathsTo<{ a: string; gone: never }, string>>());

// Another separator. A dot is then an ordinary character, and the separator needs the escape.
type Catalogue = {
  cart: { 'Hello. Bye.': string; 'a|b': string; count: number };
  rows: { n: 1 }[];
};
type Piped = { separator: '|' };
expectType<
  | 'cart'
  | 'cart|Hello. Bye.'
  | 'cart|a\\|b'
  | 'cart|count'
  | 'rows'
  | `rows|${number}`
  | `rows|${number}|n`
>(a<Paths<Catalogue, Piped>>());
expectType<'cart|Hello. Bye.' | 'cart|a\\|b'>(a<PathsTo<Catalogue, string, Piped>>());
expectType<`rows|${number}|n`>(
  a<PathsTo<Catalogue, 1 | undefined, Piped & { leavesOnly: true }>>(),
);
expectType<'cart' | 'rows'>(a<Paths<Catalogue, { separator: '__'; depth: 1 }>>());
expectType<string>(withSeparator('|').get(a<Catalogue>(), a<PathsTo<Catalogue, string, Piped>>()));
// @ts-expect-error the dotted spelling
'cart.count' satisfies Paths<Catalogue, Piped>;
