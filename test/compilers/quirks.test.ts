// If a new compiler fails here, the file of the same name in src/types/quirks/ says what we counted on.
import { basename } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { VERSIONS } from '../support/compilers.js';
import { errorsIn, filesIn, typeTests } from '../support/type-tests.js';

const PRINTS = /\/\/ @ts-expect-error prints: (.*)/;

const sources = filesIn('src/types/quirks');
const tests = typeTests((path) => path.startsWith('test-d/types/quirks/'));
const quirks = Object.keys(sources).map((path) => {
  const file = `test-d/types/quirks/${basename(path, '.ts')}.test-d.ts`;
  return { path, file, behaviour: /^\/\/ (.*)/.exec(tests[file] ?? '')?.[1] };
});

describe.each(VERSIONS)('TypeScript %s', (version) => {
  let errors;
  beforeAll(() => {
    // A refusal whose wording matters is let through, so that it is printed.
    const printing = Object.entries(tests).map(([file, text]) => [file, text.replace(PRINTS, '')]);
    errors = errorsIn(version, 'quirks', { ...sources, ...Object.fromEntries(printing) });
  });

  test.each(quirks)('$path: $behaviour', ({ path, file, behaviour }) => {
    expect(behaviour).toBeDefined();
    expect(errors.filter((error) => [path, file, ''].includes(error.file))).toEqual(
      PRINTS.test(tests[file]) ?
        [expect.objectContaining({ text: expect.stringContaining(PRINTS.exec(tests[file])[1]) })]
      : [],
    );
  });
});
