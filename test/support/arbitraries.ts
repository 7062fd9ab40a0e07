import fc from 'fast-check';
import { PathError, withSeparator } from 'surepath';

export const check = (...parts) =>
  fc.assert(fc.property(...parts), {
    seed: 20_261_220,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
  });

export const text = fc.string({ unit: fc.constantFrom(...'ab01-.[]\\"\' \n_/,*>é'), maxLength: 8 });
// Few names, so that paths often hit the data.
const name = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', '0', '1', '', 'a.b', 'length', 'valueOf'), weight: 5 },
  text,
);
export const keyList = fc.array(
  fc.oneof({ arbitrary: name, weight: 3 }, fc.integer({ min: -2, max: 3 })),
  { minLength: 1, maxLength: 4 },
);
export const { object: data } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 'text', true),
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  object: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));
export const syntax = fc
  .tuple(fc.constantFrom('.', '/', '__', ',', ' ', ' > ', 'aba', '"', '-'), fc.boolean())
  .map(([separator, trim]) => withSeparator(separator, { trim }));

/** The result, or the reason of a `PathError`. Any other error fails the test. */
export function attempt(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (error instanceof PathError) return { refused: error.reason };
    throw error;
  }
}
