import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const root = fileURLToPath(new URL('../..', import.meta.url));

// These start a compiler or look at the build, so no mutant of the source can change their result.
const STATIC = 'browser,build,compilers,editor,fuzz,hosts,manual,moved-app,package,vscode,watch';

/** A run ends at its first failure, so the files that killed a mutant go first, and then the quick ones. */
class KillersFirst extends BaseSequencer {
  override sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project, moduleId }: TestSpecification): number => {
      const last = this.ctx.cache.getFileTestResults(`${project.name}:${relative(root, moduleId)}`);
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return Promise.resolve([...files].sort((one, other) => rank(one) - rank(other)));
  }
}

export default defineConfig({
  root,
  // Stryker's `buildCommand` bundles the mutated source, as every run would load each file anew.
  resolve: { alias: { surepath: `${root}dist/mutated.js` } },
  test: {
    restoreMocks: true,
    server: { deps: { external: [/mutated\.js$/] } },
    // Loading every test file anew for each mutant would take most of the time.
    isolate: false,
    sequence: { sequencer: KillersFirst },
    testTimeout: 60_000,
    include: ['test/*/**/*.test.ts'],
    // The property tests reach nearly every mutant, and would make the run last for hours.
    exclude: [
      `test/{${STATIC},properties}/**`,
      'test/types/check/strict.test.ts',
      'test/core/data/leaves.test.ts',
    ],
  },
});
