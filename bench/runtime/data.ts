import { createRequire } from 'node:module';

// The peers' own types differ, and the benchmark checks results at run time instead.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** Every example payload, parsed afresh so that no two share an object. */
export function payloads(): Untyped[] {
  const events: { examples: object[] }[] = createRequire(import.meta.url)(
    '@octokit/webhooks-examples',
  );
  return events.flatMap(({ examples }) =>
    examples.map((example) => JSON.parse(JSON.stringify(example))),
  );
}

/** Paths that most payloads have, and paths that only some do. */
export const READS: [path: string, byHand: (event: Untyped) => unknown][] = [
  ['action', (event) => event?.action],
  ['sender.login', (event) => event?.sender?.login],
  ['installation.id', (event) => event?.installation?.id],
  ['repository.full_name', (event) => event?.repository?.full_name],
  ['repository.owner.login', (event) => event?.repository?.owner?.login],
  ['repository.owner.site_admin', (event) => event?.repository?.owner?.site_admin],
  ['repository.license.key', (event) => event?.repository?.license?.key],
  ['repository.topics.0', (event) => event?.repository?.topics?.[0]],
  ['issue.labels.0.name', (event) => event?.issue?.labels?.[0]?.name],
  ['pull_request.head.repo.owner.id', (event) => event?.pull_request?.head?.repo?.owner?.id],
];

export const WRITES: [path: string, byHand: (event: Untyped, value: unknown) => unknown][] = [
  ['sender.login', (event, value) => (event.sender.login = value)],
  ['sender.id', (event, value) => (event.sender.id = value)],
  ['repository.description', (event, value) => (event.repository.description = value)],
  ['repository.owner.login', (event, value) => (event.repository.owner.login = value)],
  ['repository.owner.type', (event, value) => (event.repository.owner.type = value)],
];

/** `WRITES`, as copies made with spread syntax. */
export const SPREADS = new Map<string, (event: Untyped, value: unknown) => unknown>([
  ['sender.login', (event, login) => ({ ...event, sender: { ...event.sender, login } })],
  ['sender.id', (event, id) => ({ ...event, sender: { ...event.sender, id } })],
  [
    'repository.description',
    (event, description) => ({ ...event, repository: { ...event.repository, description } }),
  ],
  [
    'repository.owner.login',
    (event, login) => ({
      ...event,
      repository: { ...event.repository, owner: { ...event.repository.owner, login } },
    }),
  ],
  [
    'repository.owner.type',
    (event, type) => ({
      ...event,
      repository: { ...event.repository, owner: { ...event.repository.owner, type } },
    }),
  ],
]);

export function writablePayloads(): Untyped[] {
  return payloads().filter((event) => event.sender && event.repository?.owner);
}

/** Records of ten leaves each. */
export function withLeaves(count: number): { rows: object[] } {
  const row = (id: number): object => ({
    id,
    name: 'n',
    tags: ['a', 'b', 'c'],
    owner: { id, login: 'l' },
    size: { w: 1, h: 2, d: 3 },
  });
  return { rows: Array.from({ length: count / 10 }, (_, id) => row(id)) };
}

/** Users as a query gives them: ten fields each, and one organisation that they all share. */
export function userRows(count: number): Untyped[] {
  const org = {
    id: 1,
    name: 'Org',
    teams: Array.from({ length: 20 }, (_, id) => ({ id, size: id })),
  };
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `User ${id}`,
    email: `user${id}@example.org`,
    password: `hash${id}`,
    role: 'member',
    age: 20 + (id % 50),
    isActive: id % 7 > 0,
    createdAt: new Date(id),
    address: { street: `Street ${id}`, city: 'Oslo', zip: '0150' },
    org,
  }));
}
