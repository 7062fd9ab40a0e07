import type { InPlaceWith, WriteOptions } from '../../types/check/operations.js';
import { toRoute, type PathParser } from '../../core/syntax/path-cache.js';
import { createIn } from '../creation.js';
import { findTarget } from '../target.js';
import { transact } from '../transaction.js';
import { planEntries } from './entries.js';
import { creatorFor, limitCreation } from './gaps.js';
import { dryRun } from './dry-run.js';
import type { ValidPatch } from './valid-patch.js';

export function patchWith(
  object: unknown,
  changes: unknown,
  parser: PathParser,
  options: unknown,
): unknown {
  const planned = planEntries(changes, parser);
  const [create, make] = [createIn(options), creatorFor(planned)];
  dryRun(object, planned, create, make);
  const assertMayCreate = limitCreation(create);
  transact((transaction) => {
    // Walked again, as an earlier entry may have created a parent, or its setter removed one.
    for (const { route, value } of planned) {
      const target = findTarget(object, route);
      assertMayCreate(target, route);
      transaction.assign(target, route, value);
    }
  }, make);
  return object;
}

/**
 * Writes several paths in place, and returns the object. Each is written as by `set`. Either all of
 * them are written, or none is.
 *
 * @param changes An object whose keys are paths, such as `{ 'db.port': 1 }`.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` if a write cannot be done, or if one path leads into another.
 * @example
 * ```ts
 * const config = { db: { host: 'db1', port: 5432 }, tags: ['a'] };
 * patch(config, { 'db.port': 6543, 'tags.1': 'b' }); // => { db: { host: 'db1', port: 6543 }, tags: ['a', 'b'] }
 * patch(config, { 'db.prot': 6543 }); // error: no key 'prot' in 'db'; did you mean 'port'?
 * ```
 */
export function patch<Schema, const Changes, const Options extends WriteOptions = WriteOptions>(
  object: Schema,
  changes: ValidPatch<Schema, Changes, InPlaceWith<Options>>,
  options?: Options,
): Schema;
export function patch(object: unknown, changes: unknown, options?: unknown): unknown {
  return patchWith(object, changes, toRoute, options);
}
