import { accepted, fits, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { endsOf, membersOf, type Schema } from './schema.js';
import { isGroup, printValue } from './values.js';

/** Each change between two values of a schema is a member of its `Change`. */
export function diffClaims({ name, root, values, runtime, compare }: Subject): Claim[] {
  return values.flatMap((before, index) => {
    const after = values.at(index - 1);
    if (!isGroup(before)) return [];
    const changes = model.diff(before, after, []);
    compare(
      'diff gives wrong changes',
      `${printValue(before)} to ${printValue(after)}`,
      // The notes of rows have an oracle of their own.
      () =>
        (runtime.diff(before, after) as typeof changes).map(({ op, path, value, previous }) => ({
          op,
          path,
          value,
          previous,
        })),
      changes,
    );
    return changes
      .filter(({ path }) => !hasDottedRecordKey(root, runtime.parsePath(path) as model.Key[]))
      .map((change) =>
        accepted(fits(change, `Change<${name}>`), 'a change is outside its stated type'),
      );
  });
}

/** That a record's key with a dot in it can look like two keys is a documented gap. */
function hasDottedRecordKey(root: Schema, keys: model.Key[]): boolean {
  return keys.some(
    (key, depth) =>
      String(key).includes('.') &&
      endsOf(root, keys.slice(0, depth))
        .flatMap((parent) => membersOf(parent, root))
        .some(({ kind }) => kind === 'record'),
  );
}
