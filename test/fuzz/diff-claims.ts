import { accepted, fits, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { isGroup, printValue } from './values.js';

/** Each change between two values of a schema is a member of its `Change`. */
export function diffClaims({ name, values, runtime, compare }: Subject): Claim[] {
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
    return changes.map((change) =>
      accepted(fits(change, `Change<${name}>`), 'a change is outside its stated type'),
    );
  });
}
