import { expectType } from 'tsd';
import { getAll, omit, updateAll, updateAllIn, withSeparator } from 'surepath';
import { a } from '../../schemas.js';

type User = { id: number; token: string };
const entry = a<{
  byId: Map<number, User>;
  all: ReadonlySet<User>;
  named: Map<'token' | 'id', string>;
  seen: ReadonlyMap<User, Date>;
}>();

const safe = omit(entry, '**.token');
expectType<Map<number, { id: number }>>(safe.byId);
expectType<ReadonlySet<{ id: number }>>(safe.all);
expectType<Map<'id', string>>(safe.named);
expectType<ReadonlyMap<{ id: number }, Date>>(safe.seen);
expectType<Map<string, { id: number }>>(omit(a<Map<string, User>>(), '**.token'));
expectType<Set<{ id: number }>>(withSeparator('/').omit(a<{ all: Set<User> }>(), '**/token').all);
// @ts-expect-error a typo
omit(entry, '**.tokne');

// Only `**` enters a collection, and only in a copy.
expectType<Map<number, User>>(omit(entry, 'all').byId);
omit(entry, 'byId.**.token');
// @ts-expect-error no path enters a map
omit(entry, 'byId.1.token');
// @ts-expect-error nor does a star
omit(entry, 'byId.*.token');
// @ts-expect-error nor a read
getAll(entry, '**.token');
// @ts-expect-error nor a write in place
updateAll(entry, '**.token', () => '***');

updateAllIn(entry, '**.token', (token) => (expectType<string>(token), token.slice(-4)));
updateAllIn(entry, ['**', 'token'], () => '***');
// @ts-expect-error the wrong type
updateAllIn(entry, '**.token', () => 0);
updateAllIn(a<{ pin: string; more: Set<{ pin: number }> }>(), '**.more.*.pin', (pin) => pin + 1);
// @ts-expect-error the set has a number there
updateAllIn(a<{ pin: string; more: Set<{ pin: number }> }>(), '**.pin', () => '***');

// A subclass is never copied, and a recursive type ends.
declare class Cache extends Map<string, User> {
  hits: number;
}
expectType<Cache>(omit(a<{ cache: Cache }>(), '**.token').cache);
type Tree = { token: string; below: Map<number, Tree> };
type Nest = Map<number, Nest | User>;
// @ts-expect-error it has gone at each level
void omit(a<Tree>(), '**.token').below.get(1)?.below.get(2)?.token;
expectType<number>(omit(a<Nest>(), '**.token').size);
