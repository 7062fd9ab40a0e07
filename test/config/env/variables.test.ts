import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const template = { port: 1, redisPort: 1, httpProxy: '', db: { port: 1 }, ids: [1] };
const schema = z.object({
  port: z.int(),
  redisPort: z.int(),
  httpProxy: z.string(),
  db: z.object({ port: z.int() }),
  ids: z.array(z.int()),
});
const LINK = 'tcp://10.0.0.1:80';
const LINKS = {
  APP_SERVICE_HOST: '10.0.0.1',
  APP_SERVICE_PORT: '80',
  APP_SERVICE_PORT_HTTP: '80',
  APP_PORT: LINK,
  APP_PORT_80_TCP: LINK,
  APP_PORT_80_TCP_ADDR: '10.0.0.1',
};
const DB = { db: { port: 2 } };

test.each([
  [{ prefix: 'APP_' }, { APP_PORT: '2' }, { port: 2 }],
  [{ prefix: 'VITE_' }, { VITE_HTTP_PROXY: 'a' }, { httpProxy: 'a' }],
  ...['APP_DB__PORT', 'APP__DB__PORT', 'APP___DB__PORT'].map((name) => [
    { prefix: 'APP_' },
    { [name]: '2' },
    DB,
  ]),
  [{ prefix: 'APP' }, { ...LINKS, APP_OTHER__THING: '1', APP_PROT: '1' }, {}],
  [{ prefix: 'APP', separator: '_' }, { APP_DB__PORT: '2' }, DB],
  [
    { prefix: 'APP', separator: '_' },
    { [`APP${'_'.repeat(30)}DB${'_'.repeat(30)}PORT${'_'.repeat(30)}`]: '2' },
    DB,
  ],
  [{}, { HTTP_PROXY: 'a', http_proxy: 'a' }, { httpProxy: 'a' }],
  [{ prefix: 'APP', separator: '_' }, { ...LINKS, APP_DB_PORT: '2' }, DB],
  [{ prefix: 'APP_' }, { ...LINKS, APP__PORT: '2' }, { port: 2 }],
  [{}, { REDIS_PORT: LINK }, {}],
  [{}, { REDIS_PORT: '2' }, { redisPort: 2 }],
  [{}, { DB: Object.freeze({ port: 1 }), DB__PORT: 2, IDS: [3] }, { ...DB, ids: [3] }],
  [
    {},
    {
      DB: new (class Database {
        prepare() {}
      })(),
      IDS: { fetch() {} },
      PORT() {},
    },
    {},
  ],
])('under %j, %j', (options, env, layer) => {
  expect([fromEnv(template, env, options), fromEnv(schema, env, options)]).toEqual([layer, layer]);
});

test.each([
  [{ prefix: 'APP' }, { APP_DB__PORT: '2' }, "did you mean 'APP__DB__PORT'?"],
  [{ prefix: 'APP' }, { APP_PORT: '1' }, "did you mean 'APP__PORT'?"],
  [{ prefix: 'APP' }, { APP__AUHT_SERVICE_HOST: '10.0.0.1' }, 'names no setting'],
  [{ prefix: 'APP', separator: '_' }, { APP_AUHT_SERVICE_HOST: 'h' }, 'names no setting'],
  [{ prefix: 'APP', separator: '_' }, { APP_AUTH_SERVICE_PORT: '80a' }, 'names no setting'],
  [{ prefix: 'APP_' }, { APP_DB__PROT: '2' }, "did you mean 'APP_DB__PORT'?"],
  [{ prefix: 'APP' }, { APP__DB__PORT: LINK }, "'APP__DB__PORT' must be"],
  [{}, { HTTP_PROXY: 'a', http_proxy: 'b' }, "names the same setting as 'HTTP_PROXY'"],
  [{}, { DB: [1] }, "'DB' must be text"],
  [{}, { DB: JSON.parse('{"__proto__":{}}') }, "without the key '__proto__'"],
])('under %j, refuses %j', (options, env, message) => {
  for (const shape of [template, schema]) {
    expect(errorOf(() => fromEnv(shape, env, options)).message).toContain(message);
  }
});

test('a whole prefix is shared with other tools: only a schema refuses a name that is near none', () => {
  const env = { VITE_USER_NODE_ENV: 'x' };
  expect(fromEnv(template, env, { prefix: 'VITE_' })).toEqual({});
  expect(errorOf(() => fromEnv(schema, env, { prefix: 'VITE_' })).reason).toBe('missing');
});

test('a link that fits a setting is taken, and yields to a variable of our own', () => {
  const shape = { appServiceHost: '' };
  expect(fromEnv(shape, { APP_SERVICE_HOST: '10.0.0.1' })).toEqual({ appServiceHost: '10.0.0.1' });
  expect(fromEnv(shape, { APP_SERVICE_HOST: '10.0.0.1', APPSERVICEHOST: 'b' })).toEqual({
    appServiceHost: 'b',
  });
});
