// Changes three places in a large base, in a process of its own.
import { deepStrictEqual } from 'node:assert';
import { loadModule } from './contenders.js';
import type { Untyped } from './data.js';
import { heapKeptBy } from './heap.js';
import { servePasses, timePass } from './pass.js';

const [job = '', size = ''] = process.argv.slice(2);
const [{ fromEnv, fromPairs }, { z }, { default: merge }] = await Promise.all(
  ['surepath', 'zod', 'lodash/merge.js'].map(loadModule),
);

// Only the number of tenants that the input does not name grows.
const tenantOf = (): object => ({ hosts: ['a', 'b', 'c'], limits: { EU: 1, US: 2 } });
const base = {
  own: tenantOf(),
  others: Array.from({ length: Number(size) / 5 - 1 }, tenantOf),
};
const Tenant = z.object({ hosts: z.array(z.string()), limits: z.record(z.string(), z.int()) });
const schema = z.object({ own: Tenant, others: z.array(Tenant) });
const pairs = ['own.hosts.2=X', 'own.limits.EU=5', 'own.limits.US=6'];
const env = { OWN__HOSTS__2: 'X', OWN__LIMITS__EU: '5', OWN__LIMITS__US: '6' };
const own = { hosts: ['a', 'b', 'X'], limits: { EU: 5, US: 6 } };

const JOBS: Record<string, () => Untyped> = {
  pairs: () => fromPairs(schema, pairs, { base }),
  env: () => fromEnv(schema, env, { base }),
  lodash: () => merge({}, base, { own }),
};
const run = JOBS[job] as (typeof JOBS)[string];
deepStrictEqual(run(), { ...base, own });

servePasses({ keptBytes: heapKeptBy(run, job === 'lodash' ? 5 : 2000) }, () => timePass(run));
