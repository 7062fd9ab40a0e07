import {
  unsetAll,
  updateAll,
  updateAllIn,
  type Matched,
  type SetAllValue,
  type WritablePattern,
} from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

function each<T, const P extends string>(
  doc: T,
  pattern: WritablePattern<T, P>,
  change: (value: Matched<T, P>) => SetAllValue<T, P>,
): T {
  // @ts-expect-error not checked for removal
  unsetAll(doc, pattern);
  return updateAllIn(updateAll(doc, pattern, change), pattern, change);
}
each(config, 'hosts.*.name', (name) => name.trim());

export function constrained<T extends Config>(doc: T): T {
  // @ts-expect-error the wrong type
  updateAll(doc, 'hosts.*.name', () => 1);
  unsetAll(doc, 'hosts.*');
  return updateAllIn(doc, 'hosts.*.name', (name) => name.trim());
}
