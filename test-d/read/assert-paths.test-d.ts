import { expectType } from 'tsd';
import { assertPaths, dynamic } from 'surepath';
import { a } from '../schemas.js';

type Sparse = { db?: { host?: string; port?: number | null } | null; tags?: string[] };

export function asserting(sparse: Sparse, other: Sparse, input: unknown) {
  assertPaths(sparse, ['db.host', 'db.port', ['tags', 0]]);
  expectType<string>(sparse.db.host);
  expectType<number | null>(sparse.db.port);
  expectType<string>(sparse.tags[0]);
  // @ts-expect-error a typo among good paths
  assertPaths(sparse, ['db.host', 'db.prot']);
  assertPaths(other, a<('db.host' | 'tags')[]>());
  // @ts-expect-error not known at compile time
  assertPaths(other, a<string[]>());
  assertPaths(other, a<string[]>().map(dynamic));
  expectType<string[] | undefined>(other.tags);
  assertPaths(input, ['a.b']);
  expectType<unknown>(input.a.b);
}
