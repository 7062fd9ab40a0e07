// Two people edit one trip. Edits of different fields merge, and a stale one is refused.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setIn } from 'surepath';
import { createAutosave } from './client.js';
import { createTripServer, type Trip } from './server.js';

const trip: Trip = { owner: 'ada', title: 'Fjords', stops: [{ city: 'Oslo', nights: 1 }] };
const server = createTripServer(trip).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const [saveOne, saveOther] = [createAutosave(url, trip), createAutosave(url, trip)];
const longer = setIn(trip, 'stops.0.nights', 2);

console.log(await saveOne(setIn(trip, 'title', 'The west')));
console.log(await saveOther(longer));
console.log(await saveOther(setIn(longer, 'title', 'The north')));
console.log(await (await fetch(url)).text());
server.close();
