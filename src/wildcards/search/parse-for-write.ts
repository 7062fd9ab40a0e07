import { refuse } from '../../core/errors/failure.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import type { AnyPath, Route } from '../../core/path/path.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { parsePattern } from './parse-pattern.js';

/** A pattern that changes or builds an object. `__proto__` is refused whether or not the data has it. */
export function parseForWrite(path: AnyPath, grammar: Grammar): Route {
  const keys = parsePattern(path, grammar);
  if (!keys.length) refuse(path, 'The root is never a match; name a key or a wildcard');
  if (keys.some(isForbiddenKey)) refuse(path, "The key '__proto__' is never written", 'unsafe');
  return { path, keys, separator: grammar.separator };
}
