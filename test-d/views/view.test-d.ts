import { expectType } from 'tsd';
import { dynamic, view, type View } from 'surepath';
import { a, type Config, type App } from '../schemas.js';

const config = a<Config>();

const root = view(config);
expectType<View<Config>>(root);
expectType<number>(root.get('db.port'));
expectType<string>(root.get('db.tls.key', ''));
expectType<string>(root.getOrThrow(['db', 'tls', 'key']));
expectType<boolean>(root.has('db.tls'));
// @ts-expect-error a typo
root.get('db.prot');
expectType<Config>(root.set('mode', 'dev'));
// @ts-expect-error the wrong type
root.trySet('db.port', 'x');
root.update('db.port', (port) => port + 1);
root.unset('db.tls');
// @ts-expect-error required
root.unset('db.port');

expectType<View<Config['db']>>(root.at('db'));
expectType<string | undefined>(root.at('db').at('tls').get('key'));
root.at('db.tls').set('key', 'k');
// @ts-expect-error a typo
root.at('bd');
// @ts-expect-error a typo in the scope
root.at('db').get('prot');
const sparse = view(a<{ rows?: { id: number }[] }>());
sparse.at('rows').set('[3].id', 1);
// @ts-expect-error would make an object
sparse.at('rows').set('3.id', 1);
expectType<number | undefined>(sparse.at('rows.3').get('id'));
sparse.at('rows[3]').set('id', 1);
// @ts-expect-error the scope would make an object
sparse.at('rows.3').set('id', 1);
root.at(dynamic(a<string>())).set('x', 1);
// @ts-expect-error needs dynamic
root.at(a<string>()).set('x', 1);

// A scope is created under the rules of any parent.
const app = view(a<App>());
app.at('prefs').set('size', 14);
app.at('home').set('city', 'Oslo', { create: false });
app.at('home').trySet('city', 'Oslo');
// @ts-expect-error it would lack `zip`
app.at('home').set('city', 'Oslo');
// @ts-expect-error it would lack `zip`
app.update('home.city', () => 'Oslo');
app.at('lines.0').set('count', 2);
app
  .at('lines')
  .at([0])
  .at('to')
  .update('city', () => 'Oslo');
app.at('lines.0') satisfies View<App['lines'][number] | undefined>;
// @ts-expect-error the row would be created with its array
app.at('extras.0').set('count', 2);
app.at('pay.owner').set('name', 'Ada', { create: false });
// @ts-expect-error a card would get an owner
app.at('pay.owner').set('name', 'Ada');
// @ts-expect-error negative
app.at('lines.-1').trySet('count', 2);
view(a<App | null>()).at('prefs').set('size', 14, { create: false });
// @ts-expect-error it may be null
view(a<App | null>()).at('prefs').set('size', 14);

export function wrapping<Schema>(inner: View<Schema>): View<Schema> {
  return {
    ...inner,
    get: ((path: string, fallback?: unknown) =>
      inner.get(dynamic(path), fallback)) as View<Schema>['get'],
    set: (path, value, options) => inner.set(path, value, options),
    unset: (path) => inner.unset(path),
    at: (path) => inner.at(path),
  };
}
