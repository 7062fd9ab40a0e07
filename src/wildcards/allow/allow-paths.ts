import { refuse } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { kindOf, quote } from '../../core/errors/wording.js';
import type { Keys } from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import { parse } from '../../core/syntax/parse.js';
import type { AllowedPath } from './allowed-path.js';
import type { AllowedPattern } from './allowed-pattern.js';
import { parseAllowed, patternsFor, spellUnder } from './match-allowed.js';

/**
 * The paths that a client may name. Its functions can be passed on by themselves.
 *
 * @example
 * ```ts
 * const sortable: AllowList<'title'> = allowPaths<{ title: string }>()('title');
 * ['title', 'secret'].filter(sortable.has); // => ['title']
 * ```
 */
export interface AllowList<
  Path extends string,
  Patterns extends readonly string[] = readonly string[],
> {
  /** The patterns, as they were given. */
  readonly paths: Patterns;
  /** Tells whether a string is an allowed path. It must be spelt as `Paths` spells it. */
  readonly has: (text: unknown) => text is Path;
  /**
   * The text itself, if it is an allowed path.
   *
   * @throws `PathError` for any other. Its did-you-mean tells of no path but those on the list.
   */
  readonly parse: (text: unknown) => Path;
}

/**
 * What `allowPaths<Schema>()` returns.
 *
 * @example
 * ```ts
 * const allow: AllowListFactory<{ title: string }> = allowPaths();
 * allow('title').paths; // => ['title']
 * ```
 */
export type AllowListFactory<Schema> = <const Patterns extends readonly string[]>(
  ...patterns: {
    [Index in keyof Patterns]: AllowedPattern<Schema, Patterns[Index]> & UnlessSpreadAny<Patterns>;
  }
) => AllowList<AllowedPath<Patterns[number], Schema>, Readonly<Patterns>>;

/** Nothing is inferred from a spread `any`, so the patterns are then their constraint. */
type UnlessSpreadAny<Patterns> = IfStrict<readonly string[] extends Patterns ? never : unknown>;

function createAllowList(...paths: unknown[]): Record<keyof AllowList<string>, unknown> {
  const patterns = paths.map(parseAllowed);
  const isNamed = (pattern: Keys): boolean => pattern.every((key) => typeof key !== 'symbol');
  const named = new Set(patterns.filter(isNamed).map((pattern) => spellUnder(pattern, pattern)));
  const withWildcard = patterns.filter((pattern) => !isNamed(pattern));

  const has = (text: unknown): boolean => {
    if (typeof text !== 'string') return false;
    if (named.has(text)) return true;
    const keys = withWildcard.length ? keysIfWellFormed(text) : [];
    return patternsFor(withWildcard, keys).some((pattern) => spellUnder(pattern, keys) === text);
  };

  return {
    paths: Object.freeze(paths),
    has,
    parse(text: unknown): unknown {
      if (has(text)) return text;
      if (typeof text !== 'string') refuse([], `Expected a path, got ${kindOf(text)}`);
      const keys = parse(text, DOTTED);
      const [meant] = patternsFor(patterns, keys, true);
      const hint = meant ? `; did you mean ${quote(spellUnder(meant, keys))}?` : '';
      return refuse(text, `Path ${quote(text)} is not allowed${hint}`, 'missing');
    },
  };
}

function keysIfWellFormed(text: string): Keys {
  try {
    return parse(text, DOTTED);
  } catch (error) {
    if (error instanceof PathError) return [];
    throw error;
  }
}

/**
 * Makes an allow-list for paths that come from outside, as in `?sort=author.name`. The compiler
 * checks your list. In it, `[*]` stands for any index and `*` for any key of a record. Allowing an
 * object does not allow the paths below it.
 *
 * @example
 * ```ts
 * const post = { title: 'Hi', secret: 1, comments: [{ text: 'First' }] };
 * const readable = allowPaths<typeof post>()('title', 'comments[*].text');
 *
 * get(post, readable.parse('comments.0.text')); // => 'First'
 * readable.has('secret'); // => false
 * readable.parse('titel'); // throws: did you mean 'title'?
 * ```
 */
export function allowPaths<Schema>(): AllowListFactory<Schema>;
export function allowPaths(): unknown {
  return createAllowList;
}
