import { fieldNameWith, type IssuePath } from '../core/convert/field-name.js';
import { formatPointerWith } from '../core/convert/format-pointer.js';
import { flattenWith } from '../flat/flatten.js';
import { pathsWith } from '../flat/paths.js';
import { unflattenWith } from '../flat/unflatten.js';
import { patchWith } from '../write/patch/patch.js';
import { patchInWith } from '../write/patch/patch-in.js';
import type { AnyPath, Route, SyntaxOptions } from '../core/path/path.js';
import { findAllWith } from '../wildcards/search/find-all.js';
import { getAllWith } from '../wildcards/search/get-all.js';
import { assertEach } from '../read/assert-paths.js';
import { getAt } from '../read/get.js';
import { getOrThrowAt } from '../read/get-or-throw.js';
import { hasAt } from '../read/has.js';
import { locateAt } from '../read/locate.js';
import { flagIn } from '../read/options.js';
import { omitWith } from '../wildcards/select/omit.js';
import { pickWith } from '../wildcards/select/pick.js';
import { createGrammar } from '../core/syntax/custom-grammar.js';
import { createSpeller } from '../core/syntax/spell.js';
import { format } from '../core/syntax/format-path.js';
import { parse } from '../core/syntax/parse.js';
import { createCachingParser } from '../core/syntax/path-cache.js';
import { unsetAllWith } from '../wildcards/write/unset-all.js';
import { updateAllWith } from '../wildcards/write/update-all.js';
import { updateAllInWith } from '../wildcards/write/update-all-in.js';
import { setAt } from '../write/set.js';
import { setInAt } from '../write/set-in.js';
import { trySetAt } from '../write/try-set.js';
import { trySetInAt } from '../write/try-set-in.js';
import { tryUpdateInAt } from '../write/try-update-in.js';
import { unsetAt } from '../write/unset.js';
import { unsetInAt } from '../write/unset-in.js';
import { updateAt } from '../write/update.js';
import { updateInAt } from '../write/update-in.js';
import type { Updater } from '../write/updater.js';
import { createAccessor } from './accessor.js';
import { accessorAtWith } from './accessor-at.js';
import type { PathFunctions } from './path-functions.js';
import { createView } from './view.js';

/**
 * Returns the path functions for another separator than the dot. Their paths are checked and
 * completed in the same way. With `trim`, spaces, tabs and line breaks around a key are ignored.
 *
 * @param separator One or more characters, without digits, brackets or backslashes.
 * @throws `PathError` for any other separator.
 * @example
 * ```ts
 * const config = { db: { port: 5432 } };
 * withSeparator('__').get(config, 'db__port'); // => 5432
 * withSeparator(',', { trim: true }).get(config, 'db, port'); // => 5432
 * withSeparator('/').flatten(config); // => { 'db/port': 5432 }
 * ```
 */
export function withSeparator<const Separator extends string, const Trim extends boolean = false>(
  separator: Separator,
  options?: { trim?: Trim },
): PathFunctions<
  Trim extends true ? { separator: Separator; trim: true } : { separator: Separator }
>;
export function withSeparator(
  separator: string,
  options?: unknown,
): Record<keyof PathFunctions<SyntaxOptions>, unknown> {
  const syntax = { separator, trim: flagIn(options, 'trim') ?? false };
  const grammar = createGrammar(syntax);
  const spell = createSpeller(syntax);
  const parser = createCachingParser(grammar);
  const routed =
    (operation: (object: unknown, route: Route, argument: never, settings: unknown) => unknown) =>
    (object: unknown, path: AnyPath, argument: never, settings?: unknown): unknown =>
      operation(object, parser(path), argument, settings);

  return {
    get: routed(getAt),
    getOrThrow: routed(getOrThrowAt),
    has: routed(hasAt),
    locate: routed(locateAt),
    assertPaths: (object: unknown, paths: readonly AnyPath[]) => {
      assertEach(object, paths, parser);
    },
    set: routed(setAt),
    setIn: routed(setInAt),
    trySet: routed(trySetAt),
    trySetIn: routed(trySetInAt),
    tryUpdateIn: routed(tryUpdateInAt),
    update: routed(updateAt),
    updateIn: routed(updateInAt),
    unset: routed(unsetAt),
    unsetIn: routed(unsetInAt),
    paths: (object: unknown, settings?: unknown) => pathsWith(object, separator, spell, settings),
    flatten: (object: unknown, settings?: unknown) =>
      flattenWith(object, separator, spell, settings),
    unflatten: (flat: object, settings?: unknown) => unflattenWith(flat, grammar, settings),
    getAll: (object: unknown, pattern: AnyPath, settings?: unknown) =>
      getAllWith(object, pattern, grammar, settings),
    findAll: (object: unknown, pattern: AnyPath, settings?: unknown) =>
      findAllWith(object, pattern, grammar, spell, settings),
    patch: (object: unknown, changes: unknown, settings?: unknown) =>
      patchWith(object, changes, parser, settings),
    patchIn: (object: unknown, changes: unknown, settings?: unknown) =>
      patchInWith(object, changes, parser, settings),
    pick: (object: unknown, ...selectors: unknown[]) => pickWith(object, selectors, grammar),
    omit: (object: unknown, ...selectors: unknown[]) => omitWith(object, selectors, grammar),
    updateAll: (object: unknown, pattern: AnyPath, updater: Updater) =>
      updateAllWith(object, pattern, updater, grammar),
    updateAllIn: (object: unknown, pattern: AnyPath, updater: Updater) =>
      updateAllInWith(object, pattern, updater, grammar),
    unsetAll: (object: unknown, pattern: AnyPath) => unsetAllWith(object, pattern, grammar),
    toAccessor: (path: AnyPath) => createAccessor(parser(path)),
    accessorAt: (base: unknown, path: AnyPath) => accessorAtWith(base, path, parser),
    fieldName: (path?: IssuePath) => fieldNameWith(path, separator, spell),
    formatPointer: (path: AnyPath) => formatPointerWith(path, grammar),
    view: (object: unknown) => createView(object, parser),
    accessor: () => (path: AnyPath) => createAccessor(parser(path)),
    parsePath: (path: AnyPath) => parse(path, grammar),
    formatPath: (path: AnyPath) => format(parse(path, grammar), separator, spell),
  };
}
