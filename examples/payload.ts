// A GitHub push event, cut down to what a job needs, and logged with its e-mail addresses masked.
import { pick, updateAllIn } from 'surepath';
import { push } from './webhooks.js';

const job = pick(push, ['ref', 'pusher', 'commits.*.message', 'commits.*.author.email']);
console.log(
  JSON.stringify(updateAllIn(job, '**.email', (email) => email?.replace(/^.*@/, '***@') ?? null)),
);
