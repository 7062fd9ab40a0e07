import { expectType } from 'tsd';
import { omit, set, setIn, trySet, unset, unsetIn, update, updateAll, updateIn } from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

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
// One readonly key is found, however the others are declared.
const optional = a<{ name: string; readonly note?: string }>();
set(optional, 'name', 'x');
// @ts-expect-error readonly
set(optional, 'note', 'x');
const open = a<{ readonly id: string; [key: string]: string }>();
set(open, 'name', 'x');
// @ts-expect-error readonly
set(open, 'id', 'x');
const either = a<{ id: string; name: string } | { readonly id: string; name: string }>();
set(either, 'name', 'x');
// @ts-expect-error readonly in one member
set(either, 'id', 'x');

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

// Only a read counts from the end.
const ranked = a<{ rows: { n: number }[]; at: [1, 2]; byRank: Record<number, string> }>();
set(ranked, 'rows.1.n', 1);
set(ranked, 'byRank.-1', 'last');
// @ts-expect-error negative
set(ranked, 'rows.-1.n', 1);
// @ts-expect-error negative
setIn(ranked, ['rows', -1], { n: 1 }, { create: true });
// @ts-expect-error negative
trySet(ranked, 'at[-1]', 2);
unsetIn(ranked, ['rows', 0]);
// @ts-expect-error negative
unsetIn(ranked, ['rows', -1]);
omit(ranked, 'rows.1', 'byRank.-1');
// @ts-expect-error negative
omit(ranked, 'rows.-1.n');
updateAll(ranked, 'rows.1.*', () => 1);
// @ts-expect-error negative
updateAll(ranked, 'rows.-1.*', () => 1);
