import { nearKeys } from '../../src/types/check/near-key.js';
import type { Compiler } from './compiler.js';
import { textsIn, type Location } from './find.js';
import { keysIn } from './keys.js';
import { hasKeys } from './schema.js';
import { respell, type Edit } from './spell.js';
import { each, type Task } from './task.js';

interface Fix {
  readonly title: string;
  readonly edit: Edit;
}

/** For each misspelt key where the compiler reports an error, the keys that were likely meant. */
export function* fixesAt(compiler: Compiler, error: Location): Task<Fix[]> {
  const file = yield* compiler.fileNamed(error.file);
  const texts =
    file ? textsIn(compiler, file, ({ pos, end }) => pos < error.end && error.start < end) : [];
  const keys = (yield* each(texts, (text) => keysIn(compiler, text, () => true))).flat();
  const fixes = yield* each(
    keys.filter(({ values }) => !values.length),
    function* (key) {
      const properties = yield* each(key.parents.filter(hasKeys), ({ type }) =>
        compiler.propertiesOf(type),
      );
      return nearKeys(key.name, [...new Set(properties.flat().map(({ name }) => name))]).flatMap(
        (name) => {
          const edit = respell(compiler, key, name);
          return edit ? { title: `Change '${key.name}' to '${name}'`, edit } : [];
        },
      );
    },
  );
  return fixes.flat();
}
