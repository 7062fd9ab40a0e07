// Two of GitHub's example payloads, with their types.
import { createRequire } from 'node:module';
import type { PullRequestEvent, PushEvent } from '@octokit/webhooks-types';

const webhooks: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

function find<Event>(name: string, isWanted: (event: Event) => boolean): Event {
  const events = webhooks.find((webhook) => webhook.name === name)?.examples as Event[];
  const event = events.find(isWanted);
  if (!event) throw new Error(`The examples have no such ${name} event`);
  return event;
}

export const pullRequest: PullRequestEvent = find<PullRequestEvent>('pull_request', () => true);

export const push: PushEvent = find<PushEvent>('push', ({ commits }) => commits.length > 0);
