import { once } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setIn } from 'surepath';
import { createAutosave } from '../../examples/autosave/client.js';
import { createTripServer } from '../../examples/autosave/server.js';

const trip = { owner: 'ada', title: 'Fjords', stops: [{ city: 'Oslo', nights: 1 }] };
let server, url;

beforeEach(async () => {
  server = createTripServer(trip).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterEach(() => server.close());

const stored = async () => (await fetch(url)).json();

test('two clients that edit different fields at once both succeed', async () => {
  const stops = [...trip.stops, { city: 'Bergen', nights: 2 }];
  const saves = [{ note: 'Pack boots' }, { stops }].map((edit) =>
    createAutosave(url, trip)({ ...trip, ...edit }),
  );
  expect(await Promise.all(saves)).toEqual(['saved', 'saved']);
  expect(await stored()).toEqual({ ...trip, note: 'Pack boots', stops });
});

test('a stale edit is refused whole', async () => {
  await createAutosave(url, trip)({ ...trip, title: 'A' });
  expect(await createAutosave(url, trip)({ ...trip, title: 'B', note: 'x' })).toBe('stale');
  expect(await stored()).toEqual({ ...trip, title: 'A' });
});

test('saves of one client go in order, also of a draft that is edited in place', async () => {
  const draft = structuredClone(trip);
  const save = createAutosave(url, draft);
  const saves = ['A', 'AB', 'ABC'].map((title) => save(Object.assign(draft, { title })));
  expect(await Promise.all(saves)).toEqual(['saved', 'saved', 'saved']);
  expect((await stored()).title).toBe('ABC');
});

test('a save whose answer was lost does not make the next one stale', async () => {
  const save = createAutosave(url, trip);
  const { fetch } = globalThis;
  vi.spyOn(globalThis, 'fetch').mockImplementationOnce(async (...request) => {
    await fetch(...request);
    throw new Error('The line is down');
  });
  await expect(save({ ...trip, title: 'A' })).rejects.toThrow('down');
  expect(await save({ ...trip, title: 'AB' })).toBe('saved');
  expect((await stored()).title).toBe('AB');
});

test('a draft that the schema refuses does not block the next', async () => {
  const save = createAutosave(url, trip);
  await expect(save(setIn(trip, 'stops.0.nights', 0))).rejects.toThrow('422');
  expect(await save(setIn(trip, 'stops.0.nights', 3))).toBe('saved');
});

const replace = (path, previous, value) => [{ op: 'replace', path, previous, value }];

test.each([
  [400, replace('owner', 'ada', 'eve')],
  [400, replace('__proto__.admin', 1, 2)],
  [400, [{ op: 'move', path: 'title' }]],
  [409, replace('stops.4000000000.city', 'a', 'b')],
  [422, replace('title', 'Fjords', 7)],
  [422, [{ op: 'remove', path: 'title', previous: 'Fjords' }]],
  [422, { title: 'A' }],
  [413, replace('title', 'Fjords', 'x'.repeat(100_000))],
])('answers %i to request %#, and stores nothing', async (status, changes) => {
  const response = await fetch(url, { method: 'PATCH', body: JSON.stringify(changes) });
  expect([response.status, await stored()]).toEqual([status, trip]);
});
