// Wherever a message names a cure, the cured code compiles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { CURE_PRELUDE, CURES, LOOSE_CURES } from '../fixtures/cures.js';
import { compile, createProject, ROOT } from '../support/compilers.js';
import { shareOf } from '../support/scope.js';

/** Parts of messages that only say what is wrong. */
const NO_CURE = [
  'paths do not enter',
  'an array has only its indices',
  'a patch is a record',
  'a layer is a plain object',
  'too narrow for what may be written',
  'it may be',
  'on the way',
  'at the root',
];

/** The longest fixed part of each sentence in the declarations. */
function sentences() {
  const text = readFileSync(join(ROOT, 'dist/index.d.ts'), 'utf8');
  const found = [];
  const visit = (node) => {
    const parts =
      ts.isTemplateLiteralTypeNode(node) ?
        [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      : ts.isStringLiteral(node) ? [node]
      : [];
    const [longest = ''] = parts
      .map((part) => part.text)
      .sort((one, other) => other.length - one.length);
    if (/[a-z] [a-z]/.test(longest)) found.push(longest);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest));
  return found;
}

describe.each(shareOf(['6', '7']))('TypeScript %s', (version) => {
  const errorsAt = new Map();
  beforeAll(() => {
    for (const [entry, rows] of [
      ["import 'surepath/strict';", CURES],
      ['', LOOSE_CURES],
    ]) {
      const lines = [...CURE_PRELUDE.split('\n'), ...rows.flatMap(([, ...codes]) => codes)];
      const files = {
        'main.ts': lines.join(';\n').replaceAll(/([{;]);\n/g, '$1\n'),
        'entry.ts': entry,
      };
      const project = createProject('cures', files, { noErrorTruncation: true });
      for (const { line, text } of compile(version, project).errors) {
        const code = lines[line - 1];
        errorsAt.set(code, (errorsAt.get(code) ?? '') + text.replaceAll('\\"', '"'));
      }
    }
  });

  test.each([...CURES, ...LOOSE_CURES])('%s: %s', (message, refused, ...cured) => {
    expect(errorsAt.get(refused)).toContain(message);
    expect(cured.flatMap((code) => errorsAt.get(code) ?? [])).toEqual([]);
  });

  test('every message has a row, or names no cure', () => {
    const printed = [...errorsAt.values()].join();
    const untried = sentences().filter((text) => !printed.includes(text));
    expect(sentences().length).toBeGreaterThan(50);
    expect(untried.filter((text) => !NO_CURE.some((part) => text.includes(part)))).toEqual([]);
  });
});
