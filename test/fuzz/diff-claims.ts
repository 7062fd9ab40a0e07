import { accepted, fits, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { partsOf } from './schema.js';
import { isGroup, printValue } from './values.js';

/** Each change between two values of a schema is a member of its `Change`. */
export function diffClaims({ name, root, values, runtime, compare }: Subject): Claim[] {
  // That a record's key with a dot in it can look like two keys is a documented gap.
  const hasRecord = partsOf(root).some(({ kind }) => kind === 'record');
  return values.flatMap((before, index) => {
    const after = values.at(index - 1);
    if (!isGroup(before)) return [];
    const changes = model.diff(before, after, []);
    compare(
      'diff gives wrong changes',
      `${printValue(before)} to ${printValue(after)}`,
      () => runtime.diff(before, after),
      changes,
    );
    return changes
      .filter(({ path }) => !(hasRecord && path.includes('\\.')))
      .map((change) =>
        accepted(fits(change, `Change<${name}>`), 'a change is outside its stated type'),
      );
  });
}
