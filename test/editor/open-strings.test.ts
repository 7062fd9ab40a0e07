// A string that is being typed lacks its last quote, and the compiler then reads the code after it as text.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shareOf } from '../support/scope.js';
import { createTypist } from './typist.js';

const programs = fc
  .tuple(
    fc.constantFrom('get(yard, ', 'set(yard, ', "sp.pick(yard, 'plot', ", 'sp.patch(yard, { ['),
    fc.constantFrom('`', '`', "'", '"'),
    fc.constantFrom('', 'spare.', 'spare.si', 'rows.${i}.', 'spare["', 'spare.\n'),
    fc.constantFrom('', ');', 'ze', '.${i}', '`);', '\\'),
    fc.array(fc.constantFrom('keep();', 'log(`a.b`);', 'log(`${i}.b`);', "log('a');", ''), {
      maxLength: 3,
    }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([call, quote, typed, rest, below, newline]) =>
    [`${call}${quote}${typed}¦${rest}`, ...below].join('\n').replaceAll('\n', newline),
  );

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  const typist = createTypist(version);

  test.each([
    'get(yard, `rows.${i}.¦);\nkeep();\nlog(`a`);',
    'get(yard, `spare.¦\r\nkeep();\r\n',
    'get(yard, `spare.¦);\r\nlog(`${i}`);\r\n',
  ])('a key is accepted in %j', async (program) => {
    expect(await typist.accept(program, 'size')).toBe(program.replace('¦', 'size'));
  });

  test("no row of ours changes a line but the cursor's", async () => {
    let offered = 0;
    for (const program of fc.sample(programs, { numRuns: 150, seed: 1, unbiased: true })) {
      const [above, below] = [
        /^[^]*\n(?=.*¦)/.exec(program)?.[0] ?? '',
        /¦.*([^]*)/.exec(program)[1],
      ];
      const row = (await typist.rows(program)).find(({ name }) => /^(size|spare)$/.test(name));
      if (!row) continue;
      offered++;
      const after = typist.after(program, row);
      expect([program, after.startsWith(above), after.endsWith(below)]).toEqual([
        program,
        true,
        true,
      ]);
    }
    expect(offered).toBeGreaterThan(50);
  });
});
