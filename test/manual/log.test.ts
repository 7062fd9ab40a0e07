import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import axios from 'axios';
import { pinoHttp } from 'pino-http';
import { beforeAll, expect, test } from 'vitest';
import { omit } from 'surepath';
import { createLogger } from '../../examples/log.js';

function logged(write) {
  const lines = [];
  write(createLogger({ write: (line) => lines.push(line) }));
  return lines.join('');
}

let failure;
beforeAll(async () => {
  const server = createServer((_, response) => {
    response.writeHead(401, {
      'Content-Type': 'application/json',
      'Set-Cookie': 'id=SECRET',
      Connection: 'close',
    });
    response.end('{"token":"SECRET-TOKEN","why":"expired"}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const options = {
    proxy: false,
    headers: { Authorization: 'Bearer SECRET' },
    context: { token: 'SECRET-TOKEN' },
  };
  failure = await axios
    .post(`http://127.0.0.1:${server.address().port}/login`, { password: 'SECRET' }, options)
    .catch((error) => error);
  server.close();
});

test('omit alone removes a key from a real axios error, behind every cycle', () => {
  const print = (value) => inspect(value, { depth: 8 }) + JSON.stringify(value);
  expect(print(failure)).toContain('SECRET-TOKEN');
  const copy = omit(failure, '**.token');
  expect(print(copy)).not.toContain('SECRET-TOKEN');
  expect([copy instanceof Error, copy.message, copy.response.data]).toEqual([
    true,
    failure.message,
    { why: 'expired' },
  ]);
});

test.each([
  ['itself', (log) => log.error(failure)],
  ['under a key', (log) => log.error({ failure })],
  ['as a cause', (log) => log.error(new Error('login failed', { cause: failure }))],
  ['in an AggregateError', (log) => log.error(new AggregateError([failure]))],
])('the recipe logs an axios error %s without its secrets', (_, write) => {
  const text = logged(write);
  expect(text).not.toContain('SECRET');
  expect([text.includes('status code 401'), text.includes('/login')]).toEqual([true, true]);
});

test('the recipe searches maps, headers in any case, and cycles', () => {
  const entry = {
    by: new Map([
      ['token', 'SECRET'],
      ['id', 'kept'],
    ]),
    fetched: { headers: new Headers({ Cookie: 'SECRET', Accept: 'kept' }) },
    sent: { headers: { AUTHORIZATION: 'SECRET' } },
    link: new URL('https://example.org/a'),
    err: Object.assign(new Error('lost'), { by: new Map([['token', 'SECRET']]) }),
  };
  entry.self = entry;
  const text = logged((log) => log.info(entry));
  expect(text).not.toContain('SECRET');
  expect(JSON.parse(text)).toMatchObject({
    by: { id: 'kept' },
    fetched: { headers: { accept: 'kept' } },
    link: 'https://example.org/a',
    err: { message: 'lost' },
  });
});

/** The lines that a server logs for one request with secrets in its headers, and in the answer's. */
async function linesOfRequest(handle) {
  const lines = [];
  const log = createLogger({ write: (line) => lines.push(JSON.parse(line)) });
  const server = createServer((request, response) => {
    response.setHeader('Set-Cookie', 'id=SECRET').setHeader('Connection', 'close');
    handle(log, request, response);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const headers = { Authorization: 'Bearer SECRET', Cookie: 'id=SECRET', Accept: 'kept' };
  await axios.get(`http://127.0.0.1:${server.address().port}/me`, { proxy: false, headers });
  await once(server.close(), 'close');
  expect(JSON.stringify(lines)).not.toContain('SECRET');
  return lines;
}

const REQUEST = { url: '/me', headers: { accept: 'kept' } };

test('the recipe logs a real request and its response, under any key', async () => {
  const lines = await linesOfRequest((log, req, res) => {
    res.writeHead(201);
    log.info({ req, res });
    log.info({ call: { in: req, out: res }, socket: req.socket });
    log.child({ req }).info('bound');
    log.child({ incoming: req }).info('bound under another key');
    log.info(req);
    log.error(Object.assign(new Error('lost'), { req, res }));
  });
  expect(lines).toMatchObject([
    { req: REQUEST, res: { statusCode: 201 } },
    { call: { in: REQUEST, out: { statusCode: 201 } } },
    { req: REQUEST },
    { incoming: { url: '/me' } },
    { req: REQUEST },
    { err: { message: 'lost' } },
  ]);
});

test('the recipe serves pino-http', async () => {
  const lines = await linesOfRequest((logger, request, response) => {
    pinoHttp({ logger })(request, response);
    request.log.info({ password: 'SECRET' }, 'inside');
  });
  expect(lines).toMatchObject([
    { req: REQUEST, msg: 'inside' },
    { req: REQUEST, res: { statusCode: 200 }, msg: 'request completed' },
  ]);
});

test("the recipe searches a message's placeholders and a child's bindings", () => {
  const user = { id: 7, password: 'SECRET' };
  const text = logged((log) => log.child({ user }).info('%o %j %s %d', user, [user], 'a', 1));
  expect(JSON.parse(text)).toMatchObject({ msg: '{"id":7} [{"id":7}] a 1' });
  expect(text).not.toContain('SECRET');
});
