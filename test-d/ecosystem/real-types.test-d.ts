import type { PullRequestEvent } from '@octokit/webhooks-types';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import { expectType } from 'tsd';
import { get, getAll, has, set, type Paths } from 'surepath';
import { a } from '../schemas.js';

const event = a<PullRequestEvent>();
expectType<string>(get(event, 'pull_request.user.login'));
expectType<string | undefined>(get(event, 'pull_request.labels.0.name'));
expectType<string | undefined>(get(event, 'changes.title.from'));
// @ts-expect-error a typo
get(event, 'pull_request.user.lgoin');
set(event, 'pull_request.title', 'New');
// @ts-expect-error the discriminant
set(event, 'action', 'closed');

const deployment = a<Deployment>();
const deepest =
  'spec.template.spec.affinity.nodeAffinity.requiredDuringSchedulingIgnoredDuringExecution.nodeSelectorTerms.0.matchExpressions.0.values.0';
expectType<string | undefined>(get(deployment, deepest));
expectType<string | undefined>(get(deployment, 'metadata.labels["app.kubernetes.io/name"]'));
// @ts-expect-error a typo
get(deployment, 'spec.template.spec.containers.0.imgae');
set(deployment, 'metadata.labels.app', 'web');
// @ts-expect-error a new spec would lack its selector
set(deployment, 'spec.replicas', 3);
set(deployment, 'spec.replicas', 3, { create: false });
set(deployment, 'spec.template.spec.containers[1].image', 'nginx', { create: true });
// @ts-expect-error would make an object
set(deployment, 'spec.template.spec.containers.1.image', 'nginx', { create: true });
if (has(deployment, 'spec.template')) set(deployment, 'spec.template.metadata.labels.app', 'web');
export const listed: Paths<Deployment> = deepest;
// @ts-expect-error a typo
export const unlisted: Paths<Deployment> = 'spec.replica';
get(deployment, a<Paths<Deployment>>());
expectType<number[]>(getAll(deployment, '**.containers.*.ports.*.containerPort'));

const page = a<{ host: HTMLElement; avatar: File }>();
expectType<string>(get(page, 'host.ownerDocument.body.title'));
expectType<string | undefined>(get(page, 'host.parentElement.children.0.id'));
expectType<string | undefined>(get(page, 'host.dataset.userId'));
expectType<string>(get(page, 'avatar.name'));
// @ts-expect-error a typo
get(page, 'host.ownerDocument.body.titel');
set(page, 'host.style.color', 'red');
// @ts-expect-error readonly
set(page, 'host.tagName', 'P');
expectType<'host' | 'avatar'>(a<Paths<typeof page>>());
