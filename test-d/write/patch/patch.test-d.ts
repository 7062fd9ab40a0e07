import { expectType } from 'tsd';
import {
  dynamic,
  has,
  patch,
  patchIn,
  withSeparator,
  type Flatten,
  type ValidPatch,
} from 'surepath';
import { a, type Config, type Folder, type App } from '../../schemas.js';

const config = a<Config>();

expectType<Config>(
  patch(config, { 'db.port': 1, 'pens.ann.animals': 3, mode: 'dev', 'hosts[0]': { name: 'a' } }),
);
expectType<Config>(patchIn(config, {}));
patch(config, { hosts: [{ name: 'a' }], 'db.tls': { key: 'k' } });
patch(a<Folder>(), { 'above.above.label': 'x' }, { create: false });
patch(config, a<boolean>() ? { 'db.port': 1 } : { mode: 'dev' });
patch(config, a<{ 'db.port': 1 } | { mode: 'dev' }>());
patch(a<string[]>(), { 0: 'x' });
patch(config, a<{ 'db.port': number; 'db.host'?: string }>());
patch(a<{ on: { format: (value: number) => string } }>(), {
  'on.format': (value: number) => value.toFixed(),
});
patch(config, {
  'db.host': 'a',
  // @ts-expect-error the wrong type
  'db.port': 'x',
  // @ts-expect-error a typo
  'pens.ann.aminals': 3,
  // @ts-expect-error not a member
  mode: 'test',
});
// @ts-expect-error a typo, whatever its value
patch(config, { 'db.prot': a<any>() });
// @ts-expect-error a typo, whose value is a path
patch(config, { 'db.prot': 'db.port' });
// @ts-expect-error a typo in a variable
patch(config, a<{ 'db.prot': number }>());
// @ts-expect-error an unknown key in a value
patch(config, { 'db.tls': { key: 'k', cert: 'c' } });
// @ts-expect-error one key leads into another
patch(config, { 'db.tls': { key: 'k' }, 'db.tls.key': 'k' });
// @ts-expect-error not a record
patch(config, ['db.port']);

const fixed = a<{ readonly id: string }>();
patchIn(fixed, { id: 'x' });
// @ts-expect-error readonly
patch(fixed, { id: 'x' });

// Unknown keys
patch(config, dynamic(a<Record<string, unknown>>()));
patchIn(config, dynamic(JSON.parse('{}')));
patch(a<Record<string, unknown>>(), a<Record<string, number>>());
patch(a<unknown>(), a<object>());
patch(a<any>(), a<any>());
patch(config, a<Record<`pens.${string}.animals`, number>>());
// @ts-expect-error the wrong type
patch(config, a<Record<`pens.${string}.animals`, string>>());
// @ts-expect-error needs dynamic
patch(config, a<Record<string, number>>());
// @ts-expect-error needs dynamic
patch(config, { [a<string>()]: 1 });
// @ts-expect-error needs dynamic
patch(config, a<object>());

function save<T, const Changes>(row: T, changes: ValidPatch<T, Changes>): T {
  if (Object.keys(changes).length) patch(row, changes);
  return patchIn(row, changes);
}
save(config, { 'db.port': 1 });
// @ts-expect-error a typo
save(config, { 'db.prot': 1 });

export function passing<Changes extends object>(
  copying: ValidPatch<Config, Changes, 'setIn'>,
  unchecked: Changes,
) {
  patchIn(config, copying);
  // @ts-expect-error it may be readonly
  patch(config, copying);
  patch(config, dynamic(unchecked));
  // @ts-expect-error never checked
  patch(config, unchecked);
  return Object.keys(copying);
}

export function constrained<T extends Config>(doc: T): T {
  // @ts-expect-error the wrong type
  patch(doc, { 'db.port': 'x' });
  // @ts-expect-error a typo
  patch(doc, { 'db.prot': 1 });
  return patchIn(doc, { 'db.port': 1 });
}

export function narrowed(user: { db?: { host?: string }; age?: number }) {
  if (!has(user, 'db.host') || !has(user, 'age')) return;
  expectType<string | undefined>(patchIn(user, { db: {} }).db?.host);
  expectType<number>(patchIn(user, { db: {} }).age);
}

withSeparator('/').patch(config, { 'db/port': 1 });
// @ts-expect-error another separator
withSeparator('/').patchIn(config, { 'db.port': 1 });

// A literal keeps its type below a key that every object inherits.
const built = a<{ constructor: { at: [1, 2] } }>();
patch(built, { constructor: { at: [1, 2] } });
// @ts-expect-error the other way round
patch(built, { constructor: { at: [2, 1] } });

// A template beside a plain key
const post = a<{ name: string; tags: string[] }>();
patch(post, a<{ name: string; [key: `tags.${number}`]: string }>());
// @ts-expect-error this one does lead into the other
patch(post, a<{ tags: string[]; [key: `tags.${number}`]: string }>());

// Keys that may overlap are left to the runtime.
type Listing = { db: { port: number }; tags: string[]; rows: { id: number; tags: string[] }[] };
patchIn(a<Listing>(), a<Partial<Flatten<Listing>>>());
patchIn(a<Listing>(), a<{ db?: { port: number }; 'db.port': number }>());
// @ts-expect-error both are there
patchIn(a<Listing>(), a<{ db: { port: number }; 'db.port': number }>());
// @ts-expect-error the wrong type
patchIn(a<Listing>(), a<Record<`tags.${number}`, number | undefined>>());
// @ts-expect-error no text is known to be there
patchIn(a<Listing>(), a<Record<`tags.${number}`, unknown>>());

// The keys of a patch complete a new parent together.
const app = a<App>();
patch(app, { 'home.city': 'Oslo', 'home.zip': '0150' });
patchIn(app, { 'extras.0.sku': 'a', 'extras[0].count': 1, 'at.0': 1, 'at[1]': 2 });
patchIn(app, { 'prefs.font.name': 'a', 'prefs.font.weight': 1, 'lines.0.count': 1 });
patch(app, { 'home.city': 'Oslo' }, { create: false });
patchIn(app, { 'pay.iban': 'X' }, { create: true });
// @ts-expect-error it would lack `zip`
patch(app, { 'home.city': 'Oslo' });
// @ts-expect-error each would lack a key
patchIn(app, { 'home.city': 'Oslo', 'billing.zip': '0150' });
// @ts-expect-error the other key may be left out
patch(app, a<{ 'home.city': string; 'home.zip'?: string }>());
// @ts-expect-error it may be a card
patchIn(app, { 'pay.iban': 'X' }, { create: false });
