import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACTIONS, KINDS, play, sessions } from '../support/two-editors.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 1500);
const action = fc.constantFrom(...ACTIONS);

describe.each(Object.keys(KINDS))('two editors, on rows with %s', (kind) => {
  test('never get a wrong result, and with ids only touching edits conflict', () => {
    const seen = new Set();
    fc.assert(
      fc.property(sessions(action, action), (session) => {
        const { touches, save, retries = [], undo } = play(kind, session);
        const outcomes = [save, ...retries, undo];
        seen.add(save);
        expect(outcomes).not.toContain('wrong');
        if (kind !== 'none' && !touches) expect(outcomes).toEqual(Array(4).fill('right'));
      }),
      { numRuns },
    );
    expect(seen).toEqual(new Set(['right', 'conflict']));
  });
});
