import { expectType } from 'tsd';
import {
  accessor,
  accessorAt,
  toAccessor,
  withSeparator,
  type Accessor,
  type WritablePathTo,
} from 'surepath';
import { a, info, type Config, type App } from '../schemas.js';

const config = a<Config>();

const field = accessor<Config>();
expectType<Accessor<Config, number, number, number, string>>(field('db.port'));
expectType<string | undefined>(field('db.tls.key').get(config));
expectType<Config>(field(['db', 'tls', 'key']).setIn(config, 'k'));
// @ts-expect-error only a read adds undefined
field('db.tls.key').set(config, undefined);
// @ts-expect-error a typo
field('db.prot');
// @ts-expect-error another schema
field('db.port').get(info);
const id = accessor<{ readonly id: number }>()('id');
id.setIn({ id: 1 }, 2);
// @ts-expect-error readonly
id.set({ id: 1 }, 2);
export const columns: Accessor<Config, unknown, never>[] = [
  field('db.port'),
  field('hosts.length'),
];

// A string path stays a string, as an input's name must be.
type Trip = { home: { city: string } };
const home = accessor<Trip>()('home');
expectType<string>(home.path);
expectType<string>(accessorAt(home, 'city').path);
expectType<string | readonly PropertyKey[]>(accessor<Trip>()(['home']).path);
expectType<string | readonly PropertyKey[]>(accessorAt(home, ['city']).path);
expectType<string | readonly PropertyKey[]>(
  accessorAt(withSeparator('/').accessor<Trip>()('home'), 'city').path,
);
expectType<string | readonly PropertyKey[]>(a<Accessor<Trip, string>>().path);
export const nameOf = <Model, const Path extends string>(
  name: WritablePathTo<Model, Path, Trip['home']>,
): string[] => [toAccessor(name).path, accessorAt(toAccessor(name), 'city').path];

// A path that needs an option is written only with it.
const [app, inApp] = [a<App>(), accessor<App>()];
inApp('lines.0.count').set(app, 2);
inApp('prefs.size').setIn(app, 14, { create: false });
expectType<App>(inApp('home.city').set(app, 'Oslo', { create: false }));
expectType<App>(inApp('home.city').setIn(app, 'Oslo', { create: true }));
// @ts-expect-error it would lack `zip`
inApp('home.city').setIn(app, 'Oslo');
// @ts-expect-error the wrong type
inApp('home.city').set(app, 1, { create: false });
inApp('pay.iban').set(app, 'X', { create: true });
// @ts-expect-error it may be a card
inApp('pay.iban').set(app, 'X', { create: false });
// @ts-expect-error readonly with any option
id.set({ id: 1 }, 2, { create: true });
inApp('home.city') satisfies Accessor<App, string | undefined, never>;
