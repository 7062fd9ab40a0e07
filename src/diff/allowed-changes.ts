import { misuse, refuse } from '../core/errors/failure.js';
import { kindOf, nameLevel } from '../core/errors/wording.js';
import type { Keys } from '../core/path/path.js';
import { optionNamed } from '../read/options.js';
import { read } from '../read/step.js';
import { fitsStart, parseAllowed } from '../wildcards/allow/match-allowed.js';
import type { ParsedChange } from './parse-changes.js';

/** The places that changes may name. Who may replace a value may also change its parts. */
export class AllowedChanges {
  constructor(private readonly patterns: readonly Keys[]) {}

  /** Throws for a change that is refused whatever the object holds. */
  assertAllowed({ route, notes }: ParsedChange): void {
    const { path, keys } = route;
    const subject = (): string => `Path ${nameLevel(keys, '.')}`;
    if (!this.covers(keys, keys.length)) refuse(path, `${subject()} is not allowed`, 'missing');
    const open = notes.find((note) => 'digest' in note && !this.covers(keys, note.depth + 1));
    if (!open) return;
    const row = nameLevel(keys.slice(0, open.depth + 1), '.');
    const problem = `is in a row that is known only by its other fields; give the rows ids, or allow ${row}`;
    refuse(path, `${subject()} ${problem}`, 'missing');
  }

  /** Whether a change, at the keys that its rows have now, would have been allowed there. */
  allowsAt(keys: Keys, { notes }: ParsedChange): boolean {
    const compared = notes.find((note) => 'digest' in note);
    return this.covers(keys, compared ? compared.depth + 1 : keys.length);
  }

  private covers(keys: Keys, depth: number): boolean {
    return this.patterns.some((pattern) => pattern.length <= depth && fitsStart(pattern, keys));
  }
}

export function allowedIn(options: unknown): AllowedChanges | undefined {
  const list = optionNamed(options, 'allow');
  if (list === undefined) return undefined;
  const paths = read(list, ['paths']);
  if (Array.isArray(paths)) return new AllowedChanges(paths.map(parseAllowed));
  return misuse(`The option allow is a list from allowPaths, not ${kindOf(list)}`);
}
