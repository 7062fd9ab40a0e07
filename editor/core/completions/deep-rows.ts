import type ts from 'typescript';
import { buildIndex, search, type SearchIndex, type WayKey } from './deep-search.js';
import { writes } from '../rules/demands.js';
import type { Level } from '../rules/levels.js';
import { reach, type Reached } from '../rules/reach.js';
import { areDeprecated, type AtKey, type Row } from './rows.js';
import { spellRow } from './spell-row.js';
import { each, type Task } from '../compiler/task.js';

interface KeptSearch {
  /** All that the types can depend on: the file without the typed key, and its surroundings. */
  readonly causes: readonly unknown[];
  readonly index: SearchIndex;
  readonly deprecations: Map<string, boolean>;
}

interface Searching extends AtKey {
  readonly tree: ts.SourceFile;
  readonly surroundings: () => readonly unknown[];
}

/** The rows for keys below the cursor's level. Each letter is an edit that renews every type, so the last search is kept. */
export class DeepRows {
  private kept: KeptSearch | undefined;

  *find(completing: Searching, reached: Reached, level: Level, letters: string): Task<Row[]> {
    const { compiler, key, reader, typing, tree } = completing;
    const { role, depth } = reader.demands;
    const around = [tree.text.slice(0, key.range.start), tree.text.slice(key.range.end)];
    const causes = [tree.fileName, ...around, ...completing.surroundings()];
    let { kept } = this;
    if (
      kept?.causes.length !== causes.length ||
      kept.causes.some((cause, at) => cause !== causes[at])
    ) {
      // `Paths` lists nothing below a type that recurs. In a key list, an index would be a number.
      const passed = role === 'member' ? reached.passed : [];
      const index = yield* buildIndex(reader, level, passed, key.form === 'bare');
      this.kept = kept = { causes, index, deprecations: new Map() };
    }

    const [before = []] = key.before;
    const { index, deprecations } = kept;
    const rows = yield* each(search(index, letters, depth - before.length), function* (keys, at) {
      const spelt = spellRow(compiler, typing, key, keys, writes(reader.demands));
      const last = keys.at(-1) as WayKey;
      if (!spelt) return [];
      if (!deprecations.has(spelt.name)) {
        const { properties } = yield* reach(reader, typing.place, [
          ...before,
          ...keys.map((each) => each.key),
        ]);
        deprecations.set(spelt.name, yield* areDeprecated(compiler, properties));
      }
      const name = String(last.key);
      return {
        ...spelt,
        // Editors sort by how well a row matches. This ties them all, below the level's own.
        filterText: `.${name.slice(name.toLowerCase().indexOf(letters.toLowerCase()))}`,
        sortText: `2${String(at).padStart(2, '0')}`,
        isOptional: last.isOptional,
        isDeprecated: !!deprecations.get(spelt.name),
        keys,
      };
    });
    return rows.flat();
  }
}
