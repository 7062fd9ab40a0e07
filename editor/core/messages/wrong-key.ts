import { isIndex } from '../../../src/core/path/integer.js';
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import { permissionFor } from '../rules/creation.js';
import { demandsOf } from '../rules/demands.js';
import type { Entry } from '../rules/entries.js';
import type { Key } from '../keys/keys.js';
import { LevelReader } from '../rules/levels.js';
import { reach } from '../rules/reach.js';
import { first, type Task } from '../compiler/task.js';

/** The first key at which the walk finds a path refused. `undefined` if only the types know why it is. */
export function* wrongKeyAmong(compiler: Compiler, keys: readonly Key[]): Task<Key | undefined> {
  const missing = keys.find(({ values }) => !values.length);
  if (missing || !keys[0]) return missing;
  const reader = new LevelReader(compiler, yield* demandsOf(compiler, keys[0].place));
  return yield* first([...keys.entries()], function* ([index, key]) {
    const fault = yield* faultAt(reader, key);
    // A parent in a template's insert is no key, and a view's scope is not in this path.
    const parent = keys[index - 1];
    const isParent = parent?.before.length === key.before.length - 1;
    return fault === 'parent' && isParent ? parent : fault && key;
  });
}

function* faultAt(reader: LevelReader, key: Key): Task<'key' | 'parent' | undefined> {
  const { compiler, demands } = reader;
  const level = yield* (yield* reach(reader, key.place, key.before)).level();
  if (!level) return undefined;
  const { toEnd, toPass, blames } = yield* permissionFor(compiler, demands, level, key.name);
  if ((key.isLast ? toEnd : toPass) === 'no') return blames;

  const known = yield* reader.keysOf(level);
  const isRecord = known.get(ANY_KEY)?.some(({ kind }) => kind === 'record');
  const names: Entry['key'][] = [key.name, ...(isIndex(key.name) ? [Number(key.name), 0] : [])];
  const name = names.find((each) => known.has(each)) ?? (isRecord ? ANY_KEY : undefined);
  if (name === undefined) return 'key';
  if (!key.isLast) return undefined;
  const offers = yield* reader.offersOf(level);
  return offers.some((offer) => offer.key === name && offer.fit === 'no') ? 'key' : undefined;
}
