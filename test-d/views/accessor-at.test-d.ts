import { expectType } from 'tsd';
import { accessor, accessorAt, withSeparator, type Accessor } from 'surepath';
import { a, type App } from '../schemas.js';

type Address = { city: string; zip?: number };

type Trip = {
  readonly id: string;
  nick?: string;
  mode: 'car' | 'bus';
  home: Address;
  stops: Address[];
  days: number;
  note: string | null;
};

const trip = a<Trip>();

const slash = withSeparator('/');

// accessorAt
export function city<T>(address: Accessor<T, Address>): Accessor<T, string> {
  // @ts-expect-error a typo
  accessorAt(address, 'ctiy');
  return accessorAt(address, 'city');
}
export function generic<T, V extends Address>(address: Accessor<T, V>, model: T): string {
  accessorAt(address, 'city').set(model, 'x');
  return accessorAt(address, 'city').get(model);
}
const field = accessor<Trip>();
expectType<Accessor<Trip, string | undefined, string, string, string>>(
  accessorAt(field('stops[0]'), 'city'),
);
expectType<Accessor<Trip, string>>(slash.accessorAt(field([]), 'home/city'));
accessorAt(accessor<{ readonly home: Address }>()('home'), 'city').set(trip, 'x');
// @ts-expect-error the base only reads
accessorAt(a<Accessor<Trip, Address, never>>(), 'city').set(trip, 'x');
const sparse = accessor<{ rows?: Address[] }>();
accessorAt(sparse('rows[3]'), 'city').set({}, 'x');
// @ts-expect-error the base would make an object
accessorAt(sparse('rows.3'), 'city').set({}, 'x');
// @ts-expect-error readonly
accessorAt(field([]), 'id').set(trip, 'x');

// The base is created under the rules of any parent.
const [app, inApp] = [a<App>(), accessor<App>()];
accessorAt(inApp('lines.0'), 'count').set(app, 2);
accessorAt(accessorAt(inApp('lines.0'), 'to'), 'city').setIn(app, 'Oslo');
slash.accessorAt(inApp('lines.0'), 'to/city').set(app, 'Oslo');
accessorAt(inApp('home'), 'city').set(app, 'Oslo', { create: false });
// @ts-expect-error it would lack `zip`
accessorAt(inApp('home'), 'city').set(app, 'Oslo');
accessorAt(inApp('pay.owner'), 'name').setIn(app, 'Ada', { create: false });
// @ts-expect-error a card would get an owner
accessorAt(inApp('pay.owner'), 'name').setIn(app, 'Ada');
// @ts-expect-error negative with any option
accessorAt(inApp('lines.-1'), 'count').set(app, 2, { create: true });
