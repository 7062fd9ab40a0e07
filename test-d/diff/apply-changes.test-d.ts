import { expectType } from 'tsd';
import { allowPaths, applyChanges, diff, dynamic, has, type Change } from 'surepath';
import { a, type Config, type Folder } from '../schemas.js';

const config = a<Config>();

expectType<Config>(applyChanges(config, diff(config, config)));
expectType<Config>(applyChanges(config, a<readonly Change<Config>[]>(), { revert: true }));
expectType<Folder>(applyChanges(a<Folder>(), diff(a<Folder>(), a<Folder>())));
applyChanges(config, [], { equal: (held, named) => (expectType<unknown>(held), held === named) });
// @ts-expect-error the changes of another type
applyChanges(config, diff({ other: 1 }, { other: 2 }));
// @ts-expect-error no such option
applyChanges(config, [], { reverse: true });

applyChanges(config, [{ op: 'replace', path: 'db.port', value: 2, previous: 1 }]);
// @ts-expect-error a typo
applyChanges(config, [{ op: 'replace', path: 'db.prot', value: 2, previous: 1 }]);
// @ts-expect-error the wrong type
applyChanges(config, [{ op: 'replace', path: 'db.port', value: '2', previous: 1 }]);
// @ts-expect-error a required key
applyChanges(config, [{ op: 'remove', path: 'db.port', value: undefined, previous: 1 }]);

// Changes from outside say so.
const received = a<{ op: string; path: string; value?: unknown }[]>();
expectType<Config>(applyChanges(config, dynamic(received)));
// @ts-expect-error its paths are not known
applyChanges(config, received);

export function undo<T extends object>(now: T, before: T, stored: Change<T>[]): T[] {
  return [applyChanges(now, diff(before, now), { revert: true }), applyChanges(now, stored)];
}

// The changes may remove what `has` has found.
export function afterHas(user: { tags?: string[] }, changes: Change<{ tags?: string[] }>[]) {
  if (has(user, 'tags')) expectType<string[] | undefined>(applyChanges(user, changes).tags);
}

const editable = allowPaths<Config>()('db.port');
expectType<Config>(applyChanges(config, dynamic(received), { allow: editable, id: ['sku'] }));
// @ts-expect-error the list must come from allowPaths
applyChanges(config, dynamic(received), { allow: ['db.port'] });
// @ts-expect-error a key is named by a string
applyChanges(config, [], { id: (row: { sku: string }) => row.sku });
