import { nearKeys } from '../../../src/types/check/near-key.js';
import type { Compiler } from '../compiler/compiler.js';
import { textsOfError } from './errors.js';
import { keysIn } from '../keys/keys.js';
import type { Location } from '../compiler/locations.js';
import { rulesOf } from '../rules/operations.js';
import { hasKeys, membersOf, textsOf } from '../compiler/schema.js';
import { respell, type Edit } from '../keys/spell.js';
import { each, type Task } from '../compiler/task.js';

interface Fix {
  readonly title: string;
  readonly edit: Edit;
  /** Editors apply a preferred fix without showing it. */
  readonly isPreferred: boolean;
}

/** For each misspelt key where the compiler reports an error, the keys that were likely meant. */
export function* fixesAt(compiler: Compiler, error: Location): Task<Fix[]> {
  const texts = yield* textsOfError(compiler, error);
  const keys = (yield* each(texts, (text) => keysIn(compiler, text, () => true))).flat();
  const fixes = yield* each(
    keys.filter(({ values }) => !values.length),
    function* (key) {
      const properties = yield* each(key.parents.filter(hasKeys), ({ type }) =>
        compiler.propertiesOf(type),
      );
      const operations = textsOf(yield* membersOf(compiler, key.place.operations));
      const names = nearKeys(key.name, [...new Set(properties.flat().map(({ name }) => name))]);
      // A key that is to be removed may be one that the type no longer has, and the guess would drop another.
      const isPreferred = names.length === 1 && !operations.some((name) => rulesOf(name).removes);
      return names.flatMap((name) => {
        const edit = respell(compiler, key, name);
        return edit ? { title: `Change '${key.name}' to '${name}'`, edit, isPreferred } : [];
      });
    },
  );
  return fixes.flat();
}
