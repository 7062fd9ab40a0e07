// One of GitHub's example payloads, with its type.
import { createRequire } from 'node:module';
import type { PullRequestEvent } from '@octokit/webhooks-types';

const webhooks: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const examples = webhooks.find(({ name }) => name === 'pull_request')?.examples;

export const pullRequest = examples?.[0] as PullRequestEvent;
