// A nested change as the update that MongoDB takes, so that the fields beside it are not overwritten.
import { flatten } from 'surepath';

interface Change {
  address?: { city?: string; zip?: string };
  tags?: string[];
  seenAt?: Date;
}

// An empty object is a leaf too, and setting it would erase what is stored.
const isErasing = (value: unknown): boolean =>
  value === undefined || JSON.stringify(value) === '{}';

function toUpdate(change: Change): { $set: Record<string, unknown> } {
  const fields = Object.entries(flatten(change, { leaf: Array.isArray }));
  return { $set: Object.fromEntries(fields.filter(([, value]) => !isErasing(value))) };
}

console.log(
  JSON.stringify(toUpdate({ address: { city: 'Oslo' }, tags: ['a', 'b'], seenAt: new Date(0) })),
);
console.log(JSON.stringify(toUpdate({ address: {}, tags: [] })));
