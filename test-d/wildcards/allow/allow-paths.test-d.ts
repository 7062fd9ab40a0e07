import { expectType } from 'tsd';
import { allowPaths, dynamic, get, pick, setIn, type AllowList, type Dynamic } from 'surepath';
import { a } from '../../schemas.js';

interface Post {
  title: string;
  views: number;
  author?: { name: string };
  comments: { text: string }[];
  prices: Record<string, { net: number }>;
  seats: Record<number, string>;
  at: [number, number];
  either: string[] | Record<string, string>;
  extra: unknown;
  'a.b': { 0: 1; '*': 2 };
}
const [post, text, allow] = [a<Post>(), a<string>(), allowPaths<Post>()];

expectType<'title' | `comments.${number}.text` | `prices.${string}.net`>(
  allow('title', 'comments[*].text', 'prices.*.net').parse(text),
);
expectType<'at.1' | 'a\\.b.\\0' | 'a\\.b.\\*'>(
  allow('at[1]', '["a.b"]["0"]', 'a\\.b.\\*').parse(text),
);
expectType<readonly ['title', 'comments[*].text']>(allow('title', 'comments[*].text').paths);
expectType<string & Dynamic>(allow(dynamic(text)).parse(text));

const readable = allow('views', 'author.name');
expectType<string | number | undefined>(get(post, readable.parse(text)));
expectType<('views' | 'author.name')[]>([text].filter(readable.has));
expectType<{ views?: number; author?: { name?: string } }>(pick(post, [text].map(readable.parse)));
if (readable.has(text)) expectType<'views' | 'author.name'>(text);
else expectType<string>(text);
allow(...readable.paths, 'title');

setIn(post, allow('title', 'comments[*].text').parse(text), 'new');
// @ts-expect-error no value fits both
setIn(post, allow('title', 'views').parse(text), 'new');
pick(post, allow('prices.*.net').parse(text));
// @ts-expect-error pick takes no one element
pick(post, allow('comments[*].text').parse(text));

allow('title', 'author.name');
// @ts-expect-error a typo
allow('title', 'author.nmae');
// @ts-expect-error an array's wildcard is [*]
allow('comments.*.text');
// @ts-expect-error a record's wildcard is *
allow('prices[*].net');
allow('seats[*]', 'extra.*', 'extra[*]');
// @ts-expect-error any text would pass for a number
allow('seats.*');
// @ts-expect-error any key would pass
allow('author.*');
// @ts-expect-error any index would pass
allow('at[*]');
// @ts-expect-error `length` would pass
allow('either.*');
// @ts-expect-error no **
allow('**.text');
// @ts-expect-error a prototype
allow('prices.__proto__');

// Generic code
export function column<Path extends 'title' | 'views'>(list: AllowList<Path>): Path {
  return list.parse(text);
}
expectType<'title'>(column(allow('title')));

export function titleOf<Row extends Post>(row: Row): string {
  // @ts-expect-error a typo
  allowPaths<Row>()('titel');
  return get(row, allowPaths<Row>()('title').parse(text));
}

// A brand exists only in the types, so its record takes any key.
type UserId = string & { brand: 'user' };
type SeatId = number & { brand: 'seat' };
interface Keyed {
  users: Record<UserId, { n: number }>;
  seats: Record<SeatId, string>;
  labels: Record<`u_${string}`, string>;
  meta: { version: number; [key: string]: number | string };
}
const allowKeyed = allowPaths<Keyed>();
expectType<`users.${UserId}.n`>(allowKeyed('users.*.n').parse(''));
expectType<number | undefined>(get(a<Keyed>(), allowKeyed('users.*.n').parse('')));
expectType<Keyed>(setIn(a<Keyed>(), allowKeyed('users.*.n').parse(''), 1));
expectType<`seats.${SeatId}`>(allowKeyed('seats[*]').parse(''));
// @ts-expect-error its keys are numbers
allowKeyed('seats.*');
allowKeyed('labels.u_1');
// @ts-expect-error * would let `labels.other` through
allowKeyed('labels.*');
