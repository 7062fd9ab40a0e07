import { isInteger } from './integer.js';

/** The keys of a path, or the position at which it stops following the grammar. */
type Scanned = PropertyKey[] | number;

/**
 * The grammar of dotted paths; `Scan` is its twin. `special` may give another meaning to a key
 * that is neither quoted nor escaped.
 */
export function scan(path: string, special?: (text: string) => symbol | undefined): Scanned {
  const keys: PropertyKey[] = [];
  for (let at = 0; ;) {
    const start = at;
    const bracketed = path[at] === '[';
    const quote = bracketed && (path[++at] === '"' || path[at] === "'") && path[at++];
    let literal = !!quote;
    let text = '';
    let from = at;
    for (let char; (char = path[at]); at++) {
      if (quote ? char === quote : char === '[' || char === ']' || (char === '.' && !bracketed)) {
        break;
      }
      if (char === '\\') {
        text += path.slice(from, at);
        literal = true;
        from = ++at;
        if (!path[at]) return at - 1;
      }
    }
    text += path.slice(from, at);
    if (quote) at++;
    if (bracketed && (path[at++] !== ']' || !(quote || text))) return start;
    keys.push(
      literal ? text
      : (
        bracketed ? isInteger(text) : text === '0'
      ) ?
        +text
      : (special?.(text) ?? text),
    );

    if (!path[at]) return keys;
    if (path[at] === '.') at++;
    else if (path[at] !== '[') return at;
  }
}
