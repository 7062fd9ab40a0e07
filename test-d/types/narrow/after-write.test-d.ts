// What is left of a narrowing after a copying write.
import { expectType } from 'tsd';
import { assertPaths, dynamic, has, setIn, unsetIn, updateIn, withSeparator } from 'surepath';
import { a, type Payment } from '../../schemas.js';

type User = {
  nick?: string | undefined;
  age?: number;
  db?: { host?: string; port?: number } | null;
  rows: { note?: string }[];
  pay: Payment;
};
type Plain = { nick?: string; age?: number };
const slash = withSeparator('/');

export function removing(user: User, plain: Plain) {
  if (has(plain, 'nick') && has(plain, 'age')) {
    const copy = unsetIn(plain, 'nick');
    expectType<string | undefined>(copy.nick);
    expectType<number>(copy.age);
    expectType<number | undefined>(unsetIn(copy, 'age').age);
    expectType<string | undefined>(slash.unsetIn(plain, 'nick').nick);
    expectType<number | undefined>(unsetIn(plain, a<'nick' | 'age'>()).age);
    expectType<number | undefined>(unsetIn(plain, dynamic('nick')).age);
    expectType<string>(plain.nick);
  }
  if (has(user, 'db.host')) {
    expectType<string | undefined>(unsetIn(user, 'db.host').db.host);
    expectType<string>(unsetIn(user, 'db.port').db.host);
    expectType<typeof user>(unsetIn(user, 'age'));
    // @ts-expect-error the parent is gone
    void unsetIn(user, 'db').db.host;
  }
  if (has(user, 'rows.1.note')) {
    // @ts-expect-error another row has moved up
    void unsetIn(user, 'rows.0').rows[1]?.note.length;
    void unsetIn(user, 'rows.0.note').rows[1].note.length;
  }
}

export function replacing(user: User, plain: Plain) {
  if (has(plain, 'nick')) {
    expectType<string>(setIn(plain, 'nick', 'ada').nick);
    expectType<string>(updateIn(plain, 'nick', (nick) => nick.trim()).nick);
    expectType<string>(slash.updateIn(plain, 'nick', (nick) => nick.trim()).nick);
  }
  if (has(user, 'db.host')) {
    expectType<string>(setIn(user, 'db', { host: 'a' }).db.host);
    // @ts-expect-error now null
    void setIn(user, 'db', null).db.host;
    // @ts-expect-error now without a host
    void slash.setIn(user, 'db', {}).db?.host.length;
    // @ts-expect-error the updater may drop it
    void updateIn(user, 'db', () => ({ port: 1 })).db?.host.length;
    // @ts-expect-error still no unknown key
    setIn(user, 'db', { host: 'a', hots: 'b' });
  }
  if (has(user, 'pay.last4')) {
    expectType<'card' | 'cash'>(setIn(user, 'pay', { via: 'cash' }).pay.via);
    expectType<'card'>(setIn(user, 'pay.last4', '1234').pay.via);
  }
  if (has(user, 'rows.0.note')) {
    // @ts-expect-error the last row may be the first
    void setIn(user, 'rows.-1', {}).rows[0]?.note.length;
    // @ts-expect-error so may any row
    void setIn(user, ['rows', a<number>()], {}).rows[0]?.note.length;
    void setIn(user, 'rows.1', {}).rows[0].note.length;
  }
}

export function asserted(before: Plain, after: Plain) {
  assertPaths(before, ['age']);
  if (has(before, 'nick')) expectType<number>(unsetIn(before, 'nick').age);
  if (!has(after, 'nick')) return;
  assertPaths(after, ['age']);
  expectType<number>(unsetIn(after, 'nick').age);
  expectType<number | undefined>(unsetIn(after, 'age').age);
}

// The expected type still shapes the object, and generic code keeps its type.
export const state: { mode: 'dev' | 'prod'; n: number } = setIn({ mode: 'dev', n: 0 }, 'n', 1);
export function chained<T extends { a: number; b?: number }>(doc: T, all: number[]): T {
  let copy = unsetIn(setIn(doc, 'a', 1), 'b');
  if (copy.a) copy = doc;
  return all.reduce((sum, value) => updateIn(sum, 'a', (total) => total + value), copy);
}

// A narrowed type is still one that a program can make.
export function making(rows: { a?: string }[], pair: [number, string]) {
  const named = rows.filter((row) => has(row, 'a'));
  named.push({ a: 'x' });
  if (!has(pair, '0')) expectType<string>(pair[1]);
  const literal = { a: 1 };
  if (!has(literal, 'a')) expectType<number>(literal.a);
}

enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
export function byEnum(names: Partial<Record<Role, string[]>>) {
  if (!has(names, 'admin')) return;
  expectType<string[]>(unsetIn(names, [Role.Guest]).admin);
  expectType<string[] | undefined>(unsetIn(names, [Role.Admin]).admin);
}
