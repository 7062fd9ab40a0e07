// Reads and writes in GitHub's PullRequestEvent, a union of some twenty large types.
import { get, getAll, set } from 'surepath';
import { pullRequest as event } from './webhooks.js';

const author: string = get(event, 'pull_request.user.login');
const label: string = get(event, 'pull_request.labels.0.name', 'none');
console.log(`Author: ${author}`);
console.log(`First label: ${label}`);
console.log(`Branches: ${getAll(event, 'pull_request.*.ref').join(' -> ')}`);

console.log(`Title: ${get(event, 'pull_request.title')}`);
set(event, 'pull_request.title', 'Check every path');
console.log(`Title after set: ${event.pull_request.title}`);
