// What changed in a document, as the update that MongoDB takes. The other fields are not overwritten.
import { diff, parsePath } from 'surepath';

interface Update {
  $set: Record<string, unknown>;
  $unset: Record<string, ''>;
}

// MongoDB has no escapes, so an object with such a key is set whole.
const isUnnameable = (key: string): boolean => key === '' || /^\$|\./.test(key);
const leaf = (value: unknown): boolean => Object.keys(value ?? {}).some(isUnnameable);

export function toUpdate<Stored extends object>(before: Stored, after: Stored): Update {
  const update: Update = { $set: {}, $unset: {} };
  for (const { op, path, value } of diff(before, after, { leaf })) {
    const keys = parsePath(path).map(String);
    if (keys.some(isUnnameable)) throw new Error(`MongoDB cannot name the key ${path}`);
    if (op === 'remove') update.$unset[keys.join('.')] = '';
    else update.$set[keys.join('.')] = value;
  }
  return update;
}

type User = { nick?: string; address: { city: string; zip: string }; seenAt: Date };
const user: User = { nick: 'ada', address: { city: 'Oslo', zip: '0150' }, seenAt: new Date(0) };
const moved: User = { address: { city: 'Bergen', zip: '0150' }, seenAt: new Date(0) };

console.log(JSON.stringify(toUpdate(user, moved)));
