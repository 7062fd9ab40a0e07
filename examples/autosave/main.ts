// Two people edit one trip. Each save reaches its own row, or is answered as stale.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setIn } from 'surepath';
import { createAutosave } from './client.js';
import { createTripServer, type Trip } from './server.js';

const oslo = { id: 'a', city: 'Oslo', nights: 1 };
const bergen = { id: 'b', city: 'Bergen', nights: 1 };
const trip: Trip = { owner: 'ada', title: 'Fjords', stops: [oslo, bergen] };
const server = createTripServer(trip).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const [saveOne, saveOther] = [createAutosave(url, trip), createAutosave(url, trip)];
const longer = setIn(trip, 'stops.1.nights', 2);

console.log(await saveOne(setIn(trip, 'stops', [bergen])));
console.log(await saveOther(longer));
console.log(await saveOther(setIn(longer, 'stops.0.nights', 3)));
console.log(await (await fetch(url)).text());
server.close();
