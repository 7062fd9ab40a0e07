// What changed in a document, as the update that MongoDB takes.
import { BSON } from 'mongodb';
import { diff, parsePath } from 'surepath';

interface Update {
  $set: Record<string, unknown>;
  $unset: Record<string, ''>;
}

const isUnnameable = (key: string): boolean => key === '' || /^\$|\./.test(key);

// MongoDB has no escapes, so an object with such a key is set whole.
const isWhole = (value: unknown): boolean => Object.keys(value ?? {}).some(isUnnameable);
// Each read makes a new ObjectId, Decimal128 or RegExp, so they are compared as they are stored.
const bytesOf = (value: unknown): string => BSON.serialize({ value }).join();
const isSameBson = (one: unknown, other: unknown): boolean => bytesOf(one) === bytesOf(other);

export function toUpdate<Stored extends object>(before: Stored, after: Stored): Update {
  const update: Update = { $set: {}, $unset: {} };
  for (const { op, path, value } of diff(before, after, { leaf: isWhole, equal: isSameBson })) {
    const keys = parsePath(path).map(String);
    if (keys.some(isUnnameable)) throw new Error(`MongoDB cannot name the key ${path}`);
    if (op === 'remove') update.$unset[keys.join('.')] = '';
    else update.$set[keys.join('.')] = value;
  }
  return update;
}
