import { expectType } from 'tsd';
import {
  assertPaths,
  dynamic,
  has,
  set,
  setIn,
  trySet,
  trySetIn,
  tryUpdateIn,
  unset,
  update,
  updateIn,
  withSeparator,
} from 'surepath';
import { a, type App, type Config } from '../../schemas.js';

const config = a<Config>();

// The kind of a created parent
const sparse = a<{
  list?: number[];
  ranks?: Record<string, string>;
  seats: Record<number, string> | null;
}>();
set(sparse, 'list.0', 1);
set(sparse, 'list[3]', 1);
set(sparse, ['list', 3], 1);
set(sparse, `list[${a<number>()}]`, 1);
trySet(sparse, 'list.3', 1);
set(config, 'hosts.3.name', 'x');
// @ts-expect-error would make an object
set(sparse, 'list.3', 1);
// @ts-expect-error would make an object
setIn(sparse, ['list', '3'], 1);
// @ts-expect-error would make an object
set(sparse, `list.${a<number>()}`, 1);
set(sparse, 'ranks["0"]', 'x');
set(sparse, 'seats.507', 'x');
set(sparse, ['seats', '507'], 'x');
// @ts-expect-error would make an array
set(sparse, 'ranks.0', 'x');
// @ts-expect-error would make an array
set(sparse, 'seats[507]', 'x');
// @ts-expect-error would make an array
set(sparse, ['seats', 507], 'x');

const either = a<{ state: 'new'; owner: null } | { state: 'taken'; owner: { name: string } }>();
trySet(either, 'owner.name', 'x');
// @ts-expect-error would give a new one an owner
set(either, 'owner.name', 'x');

set(a<[number] | [number, number]>(), '0', 1);
// @ts-expect-error would overrun the shorter one
set(a<[number] | [number, number]>(), '1', 1);

// An array and an object share the index, and only one of them has the rest of the path.
const rowsOrNote = a<{ body?: { id: number }[] | { 1: string } }>();
// @ts-expect-error it would put a row in place of the note
set(rowsOrNote, 'body.1.id', 1);
set(rowsOrNote, 'body[1].id', 1, { create: true });
const noteOrRows = a<{ body?: [string] | Record<string, { id: number }> }>();
// @ts-expect-error it would put a row in place of the note
setIn(noteOrRows, 'body.0.id', 1);
setIn(noteOrRows, 'body["0"].id', 1, { create: true });
set(a<{ body?: { id: number }[] | { 1: { id: number } } }>(), 'body.1.id', 1);

// A field in a row is written under the name that `fieldName` gives.
const form = a<{
  rows: { tags: string[]; notes?: string[] }[];
  byId: Record<string, { tags: string[] }>;
  lists: Record<string, string[]>;
  grid: number[][];
  home?: { tags: string[] };
}>();
const [row, id] = [a<number>(), a<string>()];
setIn(form, `rows.${row}.tags.${row}`, 'x');
set(form, 'rows.1.tags.2', 'x');
trySetIn(form, `byId.${id}.tags.${row}`, 'x');
setIn(form, `byId.${id}.tags[${row}]`, 'x');
// @ts-expect-error in a new entry the list would be an object
setIn(form, `byId.${id}.tags.${row}`, 'x');
setIn(form, `grid.${row}.${row}`, 1);
// @ts-expect-error the list itself may be missing
setIn(form, `rows.${row}.notes.${row}`, 'x');
// @ts-expect-error a new entry would be an object
setIn(form, `lists.${id}.${row}`, 'x');
// @ts-expect-error its parent may be missing
setIn(form, `home.tags.${row}`, 'x');

// A new parent must be complete.
const app = a<App>();
set(app, 'prefs.size', 14);
set(app, ['hits', id, id], 1);
set(app, 'prefs.font', { name: 'a', weight: 1 });
// @ts-expect-error it would lack `weight`
set(app, 'prefs.font.name', 'a');
// @ts-expect-error it would lack `zip`
setIn(app, 'home.city', 'Oslo');
// @ts-expect-error it would lack `zip`
update(app, 'billing.city', () => 'Oslo');
// @ts-expect-error it would lack `title`
setIn(app, ['todos', id, 'done'], true);
// @ts-expect-error it would lack `title`
updateIn(app, `todos.${id}.done`, (done) => !done);
// @ts-expect-error it would lack `zip`
withSeparator('/').set(app, 'home/city', 'Oslo');
set(app, 'at', [1, 2]);
// @ts-expect-error it would lack its second element
set(app, 'at.0', 1);
set(a<{ at?: [number, number?] }>(), 'at.0', 1);
set(a<{ one?: { x: 1 } | { x: 1; y: 1 } }>(), 'one.x', 1);
// @ts-expect-error a key that may hold `undefined` is still required
set(a<{ one?: { x: 1; y: 1 | undefined } }>(), 'one.x', 1);
declare class Vault {
  private key;
  label: string;
}
set(a<{ vault: Vault }>(), 'vault.label', '');
// @ts-expect-error it would be no Vault
set(a<{ vault?: Vault }>(), 'vault.label', '');

// An element is created only with its array.
set(app, 'lines.0.count', 2);
set(app, `lines.${row}.to.city`, 'Oslo');
set(a<({ x: 1; y: 1 } | null)[]>(), '0.x', 1);
set(a<{ rows?: { x: 1 }[] }>(), 'rows.0.x', 1);
// @ts-expect-error it would lack `sku`
set(app, 'extras.0.count', 2);

// The option picks the rules.
expectType<App>(set(app, 'home.city', 'Oslo', { create: false }));
expectType<App>(setIn(app, ['todos', id, 'done'], true, { create: true }));
update(app, 'billing.city', (city = '') => city.trim(), { create: false });
updateIn(app, 'billing.city', (city = '') => city.trim(), { create: a<boolean>() });
withSeparator('/').setIn(app, 'home/city', 'Oslo', { create: false });
trySet(app, 'home.city', 'Oslo');
trySetIn(app, ['todos', id, 'done'], true);
set(app, dynamic('home.city'), 'Oslo');
set(app, 'prefs.size', 14, a<{ create?: boolean }>());
// @ts-expect-error the option may be left out
set(app, 'home.city', 'Oslo', a<{ create?: false }>());
// @ts-expect-error no option
set(app, 'home.city', 'Oslo', {});
// @ts-expect-error no such option
set(app, 'prefs.size', 14, { craete: true });
// @ts-expect-error the value is still checked
set(app, 'home.city', 1, { create: true });
set(sparse, 'list[3]', 1, { create: true });
// @ts-expect-error would make an object
set(sparse, 'list.3', 1, { create: true });

// A root that may be null, and a parent that may be a leaf
const maybe = a<App | null>();
set(maybe, 'prefs.size', 1, { create: false });
setIn(maybe, 'prefs.size', 1, { create: true });
trySetIn(maybe, 'prefs.size', 1);
unset(maybe, 'prefs.size');
// @ts-expect-error it may be null
set(maybe, 'prefs.size', 1);
set(app, 'cache.ttl', 1, { create: false });
trySet(app, 'cache.ttl', 1);
// @ts-expect-error it may be false
setIn(app, 'cache.ttl', 1);

// A key that only some members have
set(app, 'pay.iban', 'X', { create: true });
tryUpdateIn(app, 'pay.iban', (iban) => iban.trim());
// @ts-expect-error it may be a card
set(app, 'pay.iban', 'X');
// @ts-expect-error it may be a card
trySetIn(app, 'pay.iban', 'X');
// @ts-expect-error it may be a card
set(app, 'pay.iban', 'X', { create: false });
// @ts-expect-error the option may be false
set(app, 'pay.iban', 'X', { create: a<boolean>() });
trySetIn(app, 'pay.owner.name', 'Ada');
// @ts-expect-error a card would get an owner
setIn(app, 'pay.owner.name', 'Ada');

// What has been found is there.
export function found(one: App, other: App, third: App) {
  if (has(one, 'pay.iban')) {
    set(one, 'pay.iban', 'X');
    trySetIn(one, 'pay.owner.name', 'Ada');
    // @ts-expect-error it is no card
    set(one, 'pay.last4', '1234');
  }
  if (has(one, 'billing')) set(one, 'billing.city', 'Oslo');
  if (has(one, 'home.city')) setIn(one, 'home.zip', '0150');
  if (has(one, 'todos.wash')) set(one, 'todos.wash.done', true);
  // @ts-expect-error the key may hold null
  if (has(other, 'home')) set(other, 'home.city', 'Oslo');
  // @ts-expect-error to the compiler, one string is like another
  if (has(other, ['todos', id])) set(other, ['todos', id, 'done'], true);
  assertPaths(third, ['billing', 'home.city']);
  set(third, 'billing.city', 'Oslo');
  set(third, 'home.zip', '0150');
}

export function generic<T extends App, Extra>(model: T, box: { part?: { n: 1; extra?: Extra } }) {
  set(box, 'part.n', 1);
  set(model, 'lines.0.count', 2);
  set(model, 'home.city', 'Oslo', { create: false });
  if (has(model, 'billing')) set(model, 'billing.city', 'Oslo');
  // @ts-expect-error it would lack `zip`
  set(model, 'home.city', 'Oslo');
}
