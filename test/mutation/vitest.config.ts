import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const root = fileURLToPath(new URL('../..', import.meta.url));

// These start a compiler or look at the build, so no mutant of the source can change their result.
const STATIC = 'browser,build,compilers,editor,fuzz,hosts,manual,moved-app,package';

/** A run ends at its first failure, so the slow property tests see only what the others let live. */
class PropertiesLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      Number(moduleId.includes('/properties/'));
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  root,
  resolve: { alias: { surepath: `${root}src/index.ts` } },
  test: {
    restoreMocks: true,
    // Loading every test file anew for each mutant would take most of the time.
    isolate: false,
    sequence: { sequencer: PropertiesLast },
    testTimeout: 60_000,
    include: ['test/*/*.test.ts'],
    exclude: [`test/{${STATIC}}/**`, 'test/check/strict.test.ts'],
  },
});
