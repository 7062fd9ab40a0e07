// The Vue and Svelte plugins hand the compiler generated code, so every place has to be mapped back.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { unmark } from '../editor/cases.js';
import { ROOT, STRICT, writeFiles } from '../support/compilers.js';
import { installProject } from '../support/installed.js';
import { applyEdits } from '../support/servers.js';
import { startTsserver } from '../support/tsserver.js';

const OURS = 'surepath/plugin';

const CONFIG = `import { get } from 'surepath';
export const config = { db: { «poolSize»: 4 } };
get(config, 'db.«poolSize»');
`;

const FRAMEWORKS = {
  Vue: {
    plugin: '@vue/typescript-plugin',
    files: {
      'main.ts': "export { default } from './App.vue';",
      'Field.vue': `<script setup lang="ts" generic="P extends string">
import type { ValidPath } from 'surepath';
import type { config } from './config';
defineProps<{ name: ValidPath<typeof config, P>; label: string }>();
</script>
<template><b /></template>
`,
      'App.vue': `<template>
  <p :title="String(get(config, 'db.«poolSize»'))">é {{ get(config, 'db.«poolSize»') }} {{ config.db.«poolSize» }}</p>
  <Field name="db.«poolSize»" label="db.poolSize" />
</template>
<script setup lang="ts">
import { get } from 'surepath';
import { config } from './config';
import Field from './Field.vue';
const size = get(config, 'db.«poolSize»') + config.db.«poolSize»;
</script>
`,
    },
  },
  Svelte: {
    plugin: 'typescript-svelte-plugin',
    files: {
      'main.ts': "export { default } from './App.svelte';",
      'App.svelte': `<script lang="ts">
  import { get } from 'surepath';
  import { config } from './config';
  const size = get(config, 'db.«poolSize»') + config.db.«poolSize»;
</script>
<p title={String(get(config, 'db.«poolSize»'))}>é {get(config, 'db.«poolSize»')} {config.db.«poolSize»} {size} db.poolSize</p>
`,
    },
  },
};

const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, change(text, file)]));
const sorted = (spans) => spans.map(({ file, start, end }) => `${file} ${start} ${end}`).sort();

describe.each(['5.9', '6'])('TypeScript %s', (version) => {
  describe.each(Object.entries(FRAMEWORKS))('beside the plugin of %s', (_, { plugin, files }) => {
    const marked = { 'config.ts': CONFIG, ...files };
    const saved = mapValues(marked, (text, file) => unmark(file, text).text);
    const places = Object.entries(marked).flatMap(([file, text]) => unmark(file, text).spans);
    let project;
    beforeAll(() => {
      // Below test/hosts, where the frameworks are installed.
      project = installProject(version, saved, {}, join(ROOT, 'test/hosts/.tmp'));
    });
    afterAll(() => rmSync(project, { recursive: true }));

    test.each([
      ['before ours', [plugin, OURS], []],
      ['after ours', [OURS, plugin], []],
      ['global, before ours', [], [plugin, OURS]],
      ['global, after ours', [], [OURS, plugin]],
      ['in tsconfig.json, with ours global', [plugin], [OURS]],
    ])(
      '%s: references, renames, completions and errors have the right places',
      async (_, local, globalPlugins) => {
        const compilerOptions = {
          ...STRICT,
          module: 'esnext',
          moduleResolution: 'bundler',
          plugins: local.map((name) => ({ name })),
        };
        writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
        const server = await startTsserver(project, { globalPlugins });
        await server.write('config.ts', saved['config.ts']);
        for (const { file, start } of places.slice(0, 2)) {
          expect(sorted(await server.references(file, start))).toEqual(sorted(places));
          expect(applyEdits(saved, await server.rename(file, start, 'connections'))).toEqual(
            mapValues(marked, (text) => text.replaceAll('«poolSize»', 'connections')),
          );
        }
        // Svelte's own server answers for its files, and Vue's are tsserver's.
        if (plugin.includes('vue')) {
          await server.write('App.vue', saved['App.vue']);
          for (const { file, start } of places.filter(({ file }) => file === 'App.vue')) {
            expect(await server.definition(file, start + 1)).toEqual(places.slice(0, 1));
            expect(await server.hover(file, start + 1)).toContain('poolSize: number');
            expect(sorted(await server.rename(file, start + 1, 'size'))).toEqual(sorted(places));
          }
        }
        const file = Object.keys(files).at(-1);
        const inPaths = places.filter(
          (place) => place.file === file && /['"]db\.$/.test(saved[file].slice(0, place.start)),
        );
        for (const place of inPaths) {
          const rows = await server.complete(file, place.start + 1);
          expect(rows).toMatchObject([{ edit: { ...place, text: 'poolSize' } }]);
          expect(await rows[0].details()).toContain('poolSize: number');
        }
        // Svelte's plugin gives no errors for its files.
        if (plugin.includes('vue')) {
          await server.write(
            file,
            saved[file].replaceAll(/(?<=(?<!label=)['"]db\.)poolSize/g, 'poolSzie'),
          );
          const problems = await server.problems(file);
          expect(sorted(problems)).toEqual(sorted(inPaths));
          expect(new Set(problems.map(({ message }) => message))).toEqual(
            new Set(["no key 'poolSzie' in 'db'; did you mean 'poolSize'?"]),
          );
        }
        expect(server.log()).toBe('');
        await server.close();
      },
    );
  });
});

test('after a plugin whose maps are not known, a rename is refused and says why', async () => {
  const files = {
    'config.ts': unmark('config.ts', CONFIG).text,
    'main.ts': "export { default } from './Page.astro';",
    'Page.astro':
      "---\nimport { get } from 'surepath';\nimport { config } from './config';\nget(config, 'db.poolSize');\n---\n<p />\n",
  };
  const project = installProject('6', files, {}, join(ROOT, 'test/hosts/.tmp'));
  async function renameWith(...names) {
    const plugins = names.map((name) => ({ name }));
    const compilerOptions = { module: 'esnext', moduleResolution: 'bundler', plugins };
    writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    const server = await startTsserver(project);
    await server.write('config.ts', files['config.ts']);
    const edits = await server.rename('config.ts', files['config.ts'].indexOf('poolSize'), 'size');
    await server.close();
    return edits;
  }
  expect(await renameWith('@astrojs/ts-plugin', OURS)).toMatch(
    /^Page\.astro has this key in a path, but its place in your text is not known/,
  );
  expect(applyEdits(files, await renameWith(OURS, '@astrojs/ts-plugin'))).toEqual(
    mapValues(files, (text) => text.replaceAll('poolSize', 'size')),
  );
  rmSync(project, { recursive: true });
});
