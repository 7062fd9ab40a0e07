import { once } from 'node:events';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setIn } from 'surepath';
import { createAutosave } from '../../examples/autosave/client.js';
import { createTripServer } from '../../examples/autosave/server.js';

const trip = { owner: 'ada', title: 'Fjords', stops: [{ id: 'a', city: 'Oslo', nights: 1 }] };
let server, url;

beforeEach(async () => {
  server = createTripServer(trip).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterEach(() => server.close());

const stored = async () => (await fetch(url)).json();

test('two clients that edit different fields at once both succeed', async () => {
  const stops = [...trip.stops, { id: 'b', city: 'Bergen', nights: 2 }];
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

test('of two clients that edit, insert, remove and reorder, each save reaches its own row or is stale', async () => {
  let count = 0;
  const fresh = () => ({ id: `s${++count}`, city: `City of s${count}`, nights: 1 });
  const actions = {
    // Each edit has a number of its own, which tells where it has landed.
    edit: (stops, at) => stops.with(at, { ...stops[at], nights: ++count }),
    insert: (stops, at) => stops.toSpliced(at, 0, fresh()),
    remove: (stops, at) => stops.toSpliced(at, 1),
    reorder: (stops, at) => [stops[at], ...stops.toSpliced(at, 1)],
  };
  const load = async () => {
    const draft = await stored();
    return { draft, save: createAutosave(url, draft) };
  };
  const byId = (stops) => new Map(stops.map((stop) => [stop.id, stop]));
  const clients = [await load(), await load()];
  const outcomes = new Set();
  const steps = fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(actions)), fc.nat(99));

  for (const [who, action, at] of fc.sample(steps, { numRuns: 300, seed: 1, unbiased: true })) {
    const { draft, save } = clients[who];
    const { length } = draft.stops;
    const stops = actions[length < 3 ? 'insert' : action](draft.stops, at % (length || 1));
    const expected = byId((await stored()).stops);
    const outcome = await save({ ...draft, stops });
    outcomes.add(outcome);
    if (outcome === 'saved') {
      for (const { id } of draft.stops) if (!byId(stops).has(id)) expected.delete(id);
      for (const stop of stops) if (!draft.stops.includes(stop)) expected.set(stop.id, stop);
    }
    expect(byId((await stored()).stops)).toEqual(expected);
    clients[who] = outcome === 'saved' ? { draft: { ...draft, stops }, save } : await load();
  }
  expect(outcomes).toEqual(new Set(['saved', 'stale']));
});

const replace = (path, previous, value) => [{ op: 'replace', path, previous, value }];

test.each([
  [400, replace('owner', 'ada', 'eve')],
  [400, replace('__proto__.admin', 1, 2)],
  [400, [{ op: 'move', path: 'title' }]],
  [409, replace('stops.4000000000.city', 'a', 'b')],
  [422, replace('title', 'Fjords', 7)],
  [422, [{ op: 'remove', path: 'title', previous: 'Fjords' }]],
  [400, { title: 'A' }],
  [400, [{ ...replace('stops.0.nights', 1, 2)[0], rows: [{ depth: 1 }] }]],
  [415, replace('title', 'Fjords', 'A'), 'text/plain'],
  [413, replace('title', 'Fjords', 'x'.repeat(200_000))],
])(
  'answers %i to request %#, and stores nothing',
  async (status, changes, type = 'application/json') => {
    const headers = { 'content-type': type };
    const response = await fetch(url, { method: 'PATCH', headers, body: JSON.stringify(changes) });
    expect([response.status, await stored()]).toEqual([status, trip]);
  },
);
