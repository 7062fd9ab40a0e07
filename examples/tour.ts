// `npm start`: reads and writes a real GitHub payload, then shows what the compiler says to a typo.
import { createRequire } from 'node:module';
import type { PullRequestEvent } from '@octokit/webhooks-types';
import { get, getAll, set } from 'surepath';
import { compile, createProject } from '../test/support/compilers.js';

const webhooks: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);
const event = webhooks.find(({ name }) => name === 'pull_request')?.examples[0] as PullRequestEvent;

const author: string = get(event, 'pull_request.user.login');
const label: string = get(event, 'pull_request.labels.0.name', 'none');
console.log(`Author: ${author}`);
console.log(`First label: ${label}`);
console.log(`Branches: ${getAll(event, 'pull_request.*.ref').join(' -> ')}`);

console.log(`Title: ${get(event, 'pull_request.title')}`);
set(event, 'pull_request.title', 'Check every path');
console.log(`Title after set: ${event.pull_request.title}`);

const typo = `import { get } from 'surepath';
const info = { Gen: { name: 'Genesis', chapters: 50 } };
get(info, 'Gen.nmae');
`;
console.log(`\nCompiling typo.ts:\n\n${typo}`);
console.log(compile('6', createProject('tour', { 'typo.ts': typo })).output);
