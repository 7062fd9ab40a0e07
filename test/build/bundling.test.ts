import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';

function bundle(contents, options = {}) {
  return buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;
}

const namesIn = (code) => [
  ...new Set(Array.from(code.matchAll(/^(?:function|var|class) (\w+)/gm), ([, name]) => name)),
];

test('an import brings only what it uses', () => {
  const bound = ['createView', 'createAccessor', 'createGrammar', 'createEscaper'];
  expect(namesIn(bundle("export * from './dist/index.js'"))).toEqual(expect.arrayContaining(bound));
  expect(
    namesIn(bundle("export { get, set, has, unset } from './dist/index.js'")).filter((name) =>
      bound.includes(name),
    ),
  ).toEqual([]);
  expect(namesIn(bundle("export { dynamic } from './dist/index.js'"))).toEqual(['dynamic']);
});

test('no function brings the ones for several paths or other notations', () => {
  const added = [
    'planEntries',
    'transact',
    'findMatches',
    'pickWith',
    'omitWith',
    'accessorAtWith',
    'fieldNameWith',
    'scanPointer',
    'mergeLayer',
    'Comparison',
    'shapeOf',
    'createAllowList',
    'nearKeys',
  ];
  const addedIn = (names) =>
    added.filter((name) =>
      namesIn(bundle(`export ${names} from './dist/index.js'`)).includes(name),
    );
  expect(addedIn('*')).toEqual(added);
  expect(
    addedIn('{ get, set, setIn, update, unset, flatten, getAll, view, accessor, formatPath }'),
  ).toEqual([]);
  expect(addedIn('{ pick }')).toEqual(['pickWith']);
});

test('a frozen target is refused even where a bundler drops strict mode', () => {
  const source = `import { trySet, unset } from './dist/index.js';
    report(trySet(Object.freeze({ a: 0 }), 'a', 1));
    try { unset(Object.freeze({ a: 0 }), 'a'); } catch (error) { report(error.reason); }`;
  const code = bundle(source, { format: 'iife', minify: true }).replaceAll('"use strict";', '');
  const reported = [];
  new Function('report', code)((value) => reported.push(value));
  expect(reported).toEqual([false, 'readonly']);
});
