import type { Dotted } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { HasSeveralMembers } from '../quirks/is-same.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';

// The fast path takes a known path through known types one segment at a time, and the compiler
// caches each step by its type and its segment. It gives the answer of the full walk or none. The
// public types ask it first, and take the full walk for typos, refusals, escapes and generic code.

/** No answer. Every further step gives it too. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- only untyped values absorb it
export type NeedsFullWalk = void;

/**
 * `'fast'` or `'full'`, given the fast path's `Result`. It is cached, so all paths to one
 * type share the decision. While the compiler compares two of our types in the abstract it is
 * `'generic'`, which keeps both from being unrolled.
 */
export type FastOrFull<Result, Syntax> =
  [Syntax] extends [OnceKnown] ?
    {
      concrete: GenericityNow<Result, Syntax> extends 'generic' ? 'full'
      : NeedsFullWalk extends Result ? 'full'
      : IsPlainSyntax<Syntax> extends true ? 'fast'
      : 'full';
      generic: 'generic';
    }[Genericity<Syntax>]
  : never;

/** One known separator, and no trimming. */
type IsPlainSyntax<Syntax, Whole = Syntax> =
  Syntax extends Dotted ? true
  : Syntax extends { separator: infer Separator extends string; trim?: false } ?
    true extends HasPattern<Separator> | HasSeveralMembers<Separator> | HasSeveralMembers<Whole> ?
      false
    : Separator extends '' ? false
    : true
  : false;
