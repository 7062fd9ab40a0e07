// `**` leaves no way to a secret, also in an error's cause and around a cycle.
import { dynamic, get, omit } from 'surepath';

const user = { name: 'Ada', token: 't0p' };
const error = new Error('Payment failed', { cause: user });
const job: { user: typeof user; error: Error; retryOf?: object } = { user, error };
job.retryOf = job;

const safe = omit(job, '**.token');

console.log(safe.error.message);
console.log(JSON.stringify(safe.error.cause));
console.log('Through the cycle:', get(safe, dynamic('retryOf.user.token')));
console.log('The original:', user.token);
