// Which fields of a form differ from what was saved, and the same changes as JSON Patch.
import { diff, fieldName, formatPointer, parsePath, patchIn } from 'surepath';

const saved = { title: 'Fjords', days: 3, stops: [{ city: 'Oslo' }] };
const edited = patchIn(saved, { days: 4, 'stops.0.city': 'Bergen' });
const changes = diff(saved, edited);

// `diff` escapes a record's key `0`, and the name of a field does not.
console.log(`Dirty: ${changes.map(({ path }) => fieldName(parsePath(path))).join(', ')}`);
for (const change of changes) {
  // Comparing the path narrows the values.
  if (change.path === 'stops.0.city') {
    console.log(`${change.previous} is now ${change.value?.toUpperCase()}`);
  }
}
console.log(
  JSON.stringify(changes.map(({ op, path, value }) => ({ op, path: formatPointer(path), value }))),
);
