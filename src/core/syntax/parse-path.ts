import type { AnyPath, Keys } from '../path/path.js';
import { DOTTED } from './grammar.js';
import { parse } from './parse.js';

export type ParsedKeys<Path extends AnyPath> = (Path extends Keys ? Path[number]
: string | number)[];

/**
 * Splits a path into its keys. An index in brackets, and `.0`, become numbers. Every other key
 * stays a string.
 *
 * @throws `PathError` if the path is malformed.
 * @example
 * ```ts
 * parsePath('rows[2].seats.507'); // => ['rows', 2, 'seats', '507']
 * parsePath('hosts["example.org"]'); // => ['hosts', 'example.org']
 * ```
 */
export function parsePath<Path extends AnyPath>(path: Path): ParsedKeys<Path> {
  return parse(path, DOTTED) as ParsedKeys<Path>;
}
