// A nested change as the update that MongoDB takes, so that the fields beside it are not overwritten.
import { flatten } from 'surepath';

function isGroup(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  // GraphQL's arguments and parsed queries have no prototype, or an empty one.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

// Arrays, ObjectIds, Firestore's increment() and every other instance are one value.
const isWhole = (value: unknown): value is object => !isGroup(value);

export function toUpdate(change: object): { $set: Record<string, unknown> } {
  // A group is left only if it is empty, and setting it would erase what is stored.
  const fields = Object.entries(flatten(change, { leaf: isWhole })).filter(
    ([, value]) => value !== undefined && !isGroup(value),
  );
  return { $set: Object.fromEntries(fields) };
}

console.log(
  JSON.stringify(toUpdate({ address: { city: 'Oslo' }, tags: ['a', 'b'], seenAt: new Date(0) })),
);
console.log(JSON.stringify(toUpdate({ address: {}, tags: [] })));
