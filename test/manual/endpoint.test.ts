import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';

let server, origin;
beforeAll(async () => {
  server = spawn(process.execPath, ['--import', 'tsx', 'examples/endpoint.ts'], {
    cwd: ROOT,
    env: { PORT: '0' },
  });
  const [address] = await once(server.stdout, 'data');
  origin = `http://127.0.0.1:${JSON.parse(address).port}`;
});
afterAll(() => server.kill());

const headers = { 'content-type': 'application/json; charset=utf-8' };

async function ask(path, body) {
  const response = await fetch(origin + path, body && { method: 'PATCH', headers, body });
  return [response.status, await response.json()];
}

test('sorts by an allowed path, and gives the fields that were asked for', async () => {
  expect(await ask('/posts?sort=-author.name&fields=title,author.name')).toEqual([
    200,
    [
      { title: 'Compilers', author: { name: 'Grace' } },
      { title: 'Engines', author: { name: 'Ada' } },
    ],
  ]);
  expect(await ask('/posts?sort=views&fields=views')).toEqual([200, [{ views: 9 }, { views: 10 }]]);
  expect(await ask('/posts?sort=views&x=b?c&fields=views')).toEqual([
    200,
    [{ views: 9 }, { views: 10 }],
  ]);
  expect(JSON.stringify(await ask('/posts'))).not.toContain('email');
});

test.each([
  ['sort=-author.nmae', "Path 'author.nmae' is not allowed; did you mean 'author.name'?"],
  ['sort=author.email', "Path 'author.email' is not allowed"],
  ['sort=author.emial', "Path 'author.emial' is not allowed"],
  ['fields=title,author', "Path 'author' is not allowed"],
  ['fields=*', "Path '*' is not allowed"],
])('refuses %s', async (query, message) => {
  expect(await ask(`/posts?${query}`)).toEqual([400, message]);
});

test.each([
  ['{"title":"New","views":1}', 400],
  ['{"title":"New","author.email":"x"}', 400],
  ['{"title":"New","__proto__.admin":true}', 400],
  ['{"title":"New","comments":[]}', 400],
  ['{"title":"New","comments.length":0}', 400],
  ['{"title":"New","comments.1.text":"x"}', 400],
  ['{"title":"New","draft":"yes"}', 422],
  ['null', 422],
  ['{', 400],
])('the PATCH %s is refused whole', async (body, status) => {
  const before = await ask('/posts');
  expect((await ask('/posts/0', body))[0]).toBe(status);
  expect(await ask('/posts')).toEqual(before);
});

test('a PATCH writes allowed fields', async () => {
  const changed = { draft: true, comments: [{ text: 'Edited' }] };
  expect(await ask('/posts/0', '{"draft":true,"comments.0.text":"Edited"}')).toMatchObject([
    200,
    changed,
  ]);
  expect((await ask('/posts?sort=author.name&fields=draft,comments'))[1][0]).toEqual(changed);
});

const inChunks = (title) => ({
  method: 'PATCH',
  headers,
  body: new Blob([JSON.stringify({ title })]).stream(),
  duplex: 'half',
});

test.each([
  ['a small body in chunks', '/posts/1', inChunks('Small'), 200, null],
  ['too large a body in chunks', '/posts/1', inChunks('x'.repeat(200_000)), 413, null],
  [
    'too large a body',
    '/posts/1',
    { method: 'PATCH', headers, body: ' '.repeat(100_001) },
    413,
    null,
  ],
  ['another content type', '/posts/1', { method: 'PATCH', body: '{}' }, 415, null],
  ['HEAD', '/posts', { method: 'HEAD' }, 200, null],
  ['HEAD with a wrong query', '/posts?sort=x', { method: 'HEAD' }, 400, null],
  ['another method on the list', '/posts', { method: 'DELETE' }, 405, 'GET, HEAD'],
  ['another method on a post', '/posts/1', { method: 'PUT' }, 405, 'PATCH'],
  ['a post that is not there', '/posts/9', { method: 'PUT' }, 404, null],
])('%s', async (_, path, request, status, allow) => {
  const response = await fetch(origin + path, request);
  expect([response.status, response.headers.get('allow')]).toEqual([status, allow]);
});
