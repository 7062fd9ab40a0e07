import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, createProject, ROOT } from '../support/compilers.js';
import { shareOf } from '../support/scope.js';

test.each(shareOf(['6', '7']))('the examples type-check on TypeScript %s', (version) => {
  expect(compile(version, ROOT, '--project', 'examples').errors).toEqual([]);
});

test.each(shareOf(['6', '7']))(
  "TypeScript %s refuses a typo in the config's JSON file",
  (version) => {
    const files = {
      'config.ts': readFileSync(join(ROOT, 'examples/playground/config.ts'), 'utf8'),
      'config.json': '{ "db": { "host": "db1", "poolSzie": 9 } }',
    };
    const { errors } = compile(version, createProject('config-typo', files, { types: ['node'] }));
    expect(errors.map(({ text }) => text.split('\n')[0])).toEqual([
      expect.stringContaining("no key 'poolSzie' in 'db'; did you mean 'poolSize'?"),
    ]);
  },
);

test.each(shareOf(['6', '7']))(
  'on TypeScript %s, the programs for paths from outside need no cast under the strict entry',
  (version) => {
    const files = Object.fromEntries(
      ['form.ts', 'patch-form.ts', 'query.ts'].map((name) => [
        name,
        readFileSync(join(ROOT, 'examples', name), 'utf8'),
      ]),
    );
    const unchecked = `import 'surepath/strict';\n${files['query.ts'].replace(/readable\.parse/, '')}`;
    const project = createProject(
      'outside',
      { ...files, 'unchecked.ts': unchecked },
      { types: ['node'] },
    );
    const { errors } = compile(version, project);
    expect([...new Set(errors.map(({ file }) => file))]).toEqual(['unchecked.ts']);
    expect(
      Object.values(files)
        .join()
        .match(/dynamic\(\w+|\w as (?!v from)\w/g),
    ).toBeNull();
  },
);
