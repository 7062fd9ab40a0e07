export type Key = string | number;

export interface Workload {
  name: string;
  /** Declares the type `Schema`. */
  schema: string;
  needsDom?: boolean;
  /** Each path with the type of its value, leaving `undefined` aside. */
  reads: [keys: Key[], type: string][];
  typo: Key[];
  /** Whether some of the reads pass an optional key or an array. */
  hasGaps?: boolean;
}

export function range<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

export function fields(count: number, prefix: string, type: (index: number) => string): string {
  return `{ ${range(count, (index) => `${prefix}${index}: ${type(index)};`).join(' ')} }`;
}

function reads(types: Record<string, string>): Workload['reads'] {
  return Object.entries(types).map(([path, type]) => [
    path.split('.').map((key) => (key === '0' ? 0 : key)),
    type,
  ]);
}

const optionType = (index: number): string => ['string', 'number', 'boolean'][index % 3] as string;

export const config: Workload = {
  name: '48-leaf config',
  schema: `interface Schema ${fields(4, 'service', () => fields(3, 'group', () => fields(4, 'option', optionType)))}`,
  reads: range(12, (index) => [
    [`service${index % 4}`, `group${index % 3}`, `option${index % 4}`],
    optionType(index % 4),
  ]),
  typo: ['service1', 'group2', 'optoin3'],
};

/** Every section is a type of its own, as in an imported JSON file, so that no read is cached. */
function catalogue(pages: number, sections: number, messages: number, calls = 200): Workload {
  const leaves = (pages * sections * messages).toLocaleString('en');
  return {
    name: `${leaves}-leaf catalogue${calls > 200 ? `, ${calls.toLocaleString('en')} calls` : ''}`,
    schema: `interface Schema ${fields(pages, 'page', () => fields(sections, 'section', () => fields(messages, 'message', () => 'string')))}`,
    reads: range(calls, (index) => [
      [
        `page${index % pages}`,
        `section${(index + Math.floor(index / pages)) % sections}`,
        `message${(index * 7 + Math.floor(index / (pages * sections))) % messages}`,
      ],
      'string',
    ]),
    typo: ['page1', 'section2', 'mesage3'],
  };
}

export const smallCatalogue: Workload = catalogue(20, 20, 25);

/** As a large app uses it: every call has another path. */
export const busyCatalogue: Workload = catalogue(20, 20, 25, 2000);

export const largeCatalogue: Workload = catalogue(50, 40, 50);

export const pullRequest: Workload = {
  name: 'PullRequestEvent',
  schema: "import type { PullRequestEvent as Schema } from '@octokit/webhooks-types';",
  reads: reads({
    number: 'number',
    'sender.login': 'string',
    'installation.id': 'number',
    'repository.full_name': 'string',
    'repository.owner.login': 'string',
    'pull_request.title': 'string',
    'pull_request.draft': 'boolean',
    'pull_request.user.id': 'number',
    'pull_request.head.ref': 'string',
    'pull_request.base.repo.owner.login': 'string',
    'pull_request.labels.0.name': 'string',
    'pull_request._links.html.href': 'string',
  }),
  typo: ['pull_request', 'user', 'lgoin'],
  hasGaps: true,
};

export const deployment: Workload = {
  name: 'Deployment',
  schema: "import type { Deployment as Schema } from 'kubernetes-types/apps/v1.js';",
  reads: reads({
    'metadata.name': 'string',
    'spec.replicas': 'number',
    'status.conditions.0.type': 'string',
    'spec.strategy.type': 'string',
    'spec.template.spec.containers.0.image': 'string',
    'spec.template.spec.containers.0.ports.0.containerPort': 'number',
    'spec.template.spec.volumes.0.configMap.items.0.path': 'string',
    'spec.template.spec.containers.0.env.0.valueFrom.secretKeyRef.key': 'string',
    'spec.template.spec.volumes.0.projected.sources.0.secret.items.0':
      '{ key: string; mode?: number; path: string }',
  }),
  typo: ['spec', 'template', 'spec', 'containers', 0, 'imgae'],
  hasGaps: true,
};

export const element: Workload = {
  name: 'HTMLElement',
  schema: 'type Schema = HTMLElement;',
  needsDom: true,
  reads: reads({
    id: 'string',
    'style.color': 'string',
    'parentElement.offsetWidth': 'number',
    'ownerDocument.body.title': 'string',
    'ownerDocument.location.href': 'string',
    'firstElementChild.nextElementSibling.tagName': 'string',
  }),
  typo: ['ownerDocument', 'body', 'titel'],
  hasGaps: true,
};

export const WORKLOADS: Workload[] = [
  config,
  smallCatalogue,
  busyCatalogue,
  largeCatalogue,
  pullRequest,
  deployment,
  element,
];
