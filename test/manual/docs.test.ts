import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { beforeAll, describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { compile, createProject, ROOT } from '../support/compilers.js';
import { publicDeclarations } from '../support/declarations.js';
import { shareOf } from '../support/scope.js';
import { instrument, snippetsIn } from '../support/snippets.js';

const declarations = publicDeclarations();
const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((name) => ({
  name,
  doc: readFileSync(join(ROOT, name), 'utf8'),
}));
const page = (name) => pages.find((each) => each.name === name).doc;

// An example may leave out its import from surepath.
const IMPORTS = `import { ${declarations.map(({ name }) => (name in surepath ? name : `type ${name}`)).join(', ')} } from 'surepath';`;
const examples = [...pages, ...declarations]
  .flatMap(({ name, doc }) =>
    snippetsIn(doc).map((code, index) => ({
      title: `${name}, example ${index + 1}`,
      ...instrument(code.includes("from 'surepath'") ? code : IMPORTS + code),
    })),
  )
  .map((example, index) => ({ ...example, file: `example-${index}.ts` }));
const filesOf = (form) =>
  Object.fromEntries(examples.map((example) => [example.file, example[form]]));

test.each(declarations)(
  '$name has JSDoc with an example, and is in the reference',
  ({ name, doc }) => {
    expect(snippetsIn(doc).join('')).toContain(name);
    expect(page('docs/api.md')).toMatch(new RegExp(`\`${name}\\b`));
  },
);

describe.each(shareOf(['6', '7']))('on TypeScript %s, every example', (version) => {
  let errors, runnable;
  beforeAll(() => {
    // The strict entry would reach every other example of its program.
    errors = [true, false].flatMap((isStrict) => {
      const files = Object.entries(filesOf('compiled')).filter(
        ([, code]) => code.includes("import 'surepath/strict'") === isStrict,
      );
      return compile(version, createProject('docs', Object.fromEntries(files), { types: ['node'] }))
        .errors;
    });
    runnable = createProject('docs-runnable', filesOf('runnable'));
  });

  test.each(examples)('$title does what it says', async (example) => {
    const actual = errors
      .filter(({ file }) => file === example.file)
      .map(({ line, text }) => ({ line, text: text.replaceAll('\\"', '"') }));
    expect(actual).toEqual(
      example.errors.map(({ line, stated }) => ({ line, text: expect.stringContaining(stated) })),
    );
    await import(join(runnable, example.file));
  });

  // Older compilers print a union's members in another order.
  test.runIf(version === '7')("the README's error is what the compiler prints", () => {
    const printed = /^```text\n(error TS[^]*?)\n```/m
      .exec(page('README.md'))[1]
      .replace(/\s+/g, ' ');
    expect(
      errors.filter(({ file }) => file === examples[0].file).map(({ text }) => text),
    ).toContain(printed);
  });
});

test('a wrong result in an example is caught', async () => {
  const files = {
    'wrong.ts': instrument('1 + 1; // => 3').runnable,
    'skipped.ts': instrument('if (!Date.now()) {\n1; // => 1\n}').runnable,
  };
  const project = createProject('docs-wrong', files);
  for (const file of Object.keys(files)) {
    await expect(import(join(project, file))).rejects.toThrow('deep-equal');
  }
});

function anchorsIn(file) {
  const slugger = new GithubSlugger();
  const headings = readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, heading]) => slugger.slug(heading));
}

test.each(pages)('the links in $name lead somewhere', ({ name, doc }) => {
  const links = Array.from(doc.matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g));
  const broken = links.filter(([, target, anchor]) => {
    const file = target ? join(ROOT, dirname(name), target) : join(ROOT, name);
    return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(Object.keys(surepath).filter((name) => name !== 'PathError'))(
  'the reference has the signature of %s, an example and what it throws',
  (name) => {
    const entry = page('docs/api.md')
      .split(/^#+ /m)
      .find((text) => text.startsWith(`\`${name}\`\n`));
    expect(entry).toContain(`\`\`\`typescript\n${name}`);
    expect(snippetsIn(entry)).toEqual([expect.stringContaining(name)]);
    expect(entry).toContain('**Throws**');
  },
);

test('the guide has at most 2,000 words, and the whole manual 30,000', () => {
  const wordsIn = (text) => text.split(/\s+/).length;
  const manual = pages.filter(({ name }) => /^(README|docs\/(?!architecture))/.test(name));
  expect(wordsIn(page('docs/guide.md'))).toBeLessThanOrEqual(2000);
  expect(wordsIn(manual.map(({ doc }) => doc).join(''))).toBeLessThanOrEqual(30_000);
});
