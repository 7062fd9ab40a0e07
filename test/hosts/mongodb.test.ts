// The recipe for updates, against a real server. `mongod` must be on PATH.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { Binary, Decimal128, Long, MongoClient, ObjectId, Timestamp, UUID } from 'mongodb';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parsePath } from 'surepath';
import { toUpdate } from '../../examples/database.js';
import { webhooks } from '../support/helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'surepath-mongodb-'));
let server, client, documents;

beforeAll(async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const flags = ['--bind_ip', '127.0.0.1', '--port', port, '--dbpath', folder, '--nounixsocket'];
  server = spawn('mongod', flags, { stdio: 'ignore' });
  await once(server, 'spawn');
  client = await MongoClient.connect(`mongodb://127.0.0.1:${port}`, {
    ignoreUndefined: true,
    serverSelectionTimeoutMS: 120_000,
  });
  documents = client.db('test').collection('documents');
});

afterAll(async () => {
  await client?.close();
  if (server?.kill()) await once(server, 'close');
  rmSync(folder, { recursive: true });
});

async function stored(before, updateFor) {
  const { insertedId: _id } = await documents.insertOne({ ...before });
  const read = () => documents.findOne({ _id }, { projection: { _id: 0 } });
  await documents.updateOne({ _id }, updateFor(await read()));
  return read();
}

const saved = (before, after) => stored(before, (read) => toUpdate(read, after));

test('sends only what changed, and the server ends with the new document', async () => {
  const owner = new ObjectId();
  const before = {
    owner,
    at: new Date(0),
    notes: [],
    rows: [{ n: 1 }],
    home: null,
    nick: 'a',
    hosts: { 'a.org': 1 },
    by: { 0: 1 },
  };
  const after = {
    owner,
    at: new Date(0),
    notes: ['hi'],
    rows: [{ n: 2 }],
    home: { city: 'Oslo' },
    hosts: { 'a.org': 2 },
    by: { 0: 2 },
  };
  const result = await stored(before, (read) => {
    const update = toUpdate(read, after);
    expect(update).toEqual({
      $set: {
        notes: ['hi'],
        'rows.0.n': 2,
        home: { city: 'Oslo' },
        hosts: { 'a.org': 2 },
        'by.0': 2,
      },
      $unset: { nick: '' },
    });
    return update;
  });
  expect(result).toEqual(after);
});

const bsonValues = (n) => ({
  id: new ObjectId(String(n).repeat(24)),
  price: Decimal128.fromString(`1.1${n}`),
  key: new UUID(String(n).repeat(32)),
  count: Long.fromString(`900719925474099${n + 3}`),
  bytes: new Binary(Uint8Array.of(250 + n)),
  rule: new RegExp(`a{${n}}`, 'i'),
  stamp: new Timestamp({ t: n, i: 1 }),
  list: [{ price: Decimal128.fromString(`${n}`) }],
});

test("leaves BSON's own types alone unless they changed, so another writer's stay", async () => {
  const { insertedId: _id } = await documents.insertOne({ title: 'a', ...bsonValues(1) });
  const read = () => documents.findOne({ _id });
  const [before, again] = [await read(), await read()];
  await documents.updateOne({ _id }, { $set: bsonValues(2) });
  const theirs = await read();

  const update = toUpdate(before, { ...again, title: 'b' });
  expect(update).toEqual({ $set: { title: 'b' }, $unset: {} });
  await documents.updateOne({ _id }, update);
  expect(await read()).toEqual({ ...theirs, title: 'b' });
  expect(Object.keys(toUpdate(before, theirs).$set).join()).toBe(
    'id,price,key,count,bytes,rule,stamp,list.0.price',
  );
});

test('refuses a key at the root that MongoDB cannot name', () => {
  expect(() => toUpdate({ 'a.b': 1 }, { 'a.b': 2 })).toThrow('cannot name');
});

test('turns each webhook payload into the next', async () => {
  const payloads = webhooks().flatMap(({ examples }) => examples);
  for (const [index, after] of payloads.slice(1).entries()) {
    expect(await saved(payloads[index], after)).toEqual(after);
  }
});

test('turns any generated document into any other', async () => {
  const key = fc.constantFrom('a', 'b', '0', '1', '*', '[x]', 'a.b', '$a', '');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 2, null, new Date(0)),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const document = fc.record({ a: value, 0: value }, { requiredKeys: [], noNullPrototype: true });
  await fc.assert(
    fc.asyncProperty(document, document, async (before, after) => {
      expect(await saved(before, after)).toEqual(after);
    }),
    { numRuns: 500, seed: 1 },
  );
});

test('a path reaches its place once its keys are joined without escapes', async () => {
  const before = { list: ['a', 'b'], by: { 0: 'a', 'c[d]': 'a', 'e.f': 'a' } };
  const setBy = (name) => stored(before, () => ({ $set: { [name]: 'X' } }));
  const plain = (path) => parsePath(path).join('.');

  for (const [path, change] of [
    ['list[1]', { list: ['a', 'X'] }],
    ['by.\\0', { by: { ...before.by, 0: 'X' } }],
    ['by.c\\[d\\]', { by: { ...before.by, 'c[d]': 'X' } }],
  ]) {
    expect(await setBy(plain(path))).toEqual({ ...before, ...change });
    expect(await setBy(path)).not.toEqual({ ...before, ...change });
  }
  expect((await setBy(plain('by.e\\.f'))).by).toEqual({ ...before.by, e: { f: 'X' } });
  expect((await setBy(plain('fresh[0]'))).fresh).toEqual({ 0: 'X' });
  await expect(setBy(plain('list.-1'))).rejects.toThrow('Cannot create field');
});
