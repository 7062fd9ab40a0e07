// A GitHub push event, cut down to what a job needs, and logged with its e-mail addresses masked.
import { createRequire } from 'node:module';
import type { PushEvent } from '@octokit/webhooks-types';
import { pick, updateAllIn } from 'surepath';

const webhooks: { name: string; examples: PushEvent[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const push = webhooks
  .find(({ name }) => name === 'push')
  ?.examples.find(({ commits }) => commits.length > 0);
if (!push) throw new Error('The examples have no push with a commit');

const job = pick(push, ['ref', 'pusher', 'commits.*.message', 'commits.*.author.email']);
console.log(
  JSON.stringify(updateAllIn(job, '**.email', (email) => email?.replace(/^.*@/, '***@') ?? null)),
);
