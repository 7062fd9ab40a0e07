import type { Refusal } from '../quirks/bad-path.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Unnamed } from '../quirks/unnamed.js';

/**
 * Beside `WritablePath` in a parameter's type. For a known path it is `unknown`; for a generic one
 * it also accepts anything, and is printed in the error.
 */
export type Advice<Path, Operation extends string = 'set'> = Unnamed<
  IfGeneric<
    `take the path as WritablePath<T, P, '${Operation}'>, or as WritablePathTo<T, P, V> and use toAccessor`,
    Path
  >
>;

type IfGeneric<Message, Path> = [Path] extends [OnceKnown] ? unknown : Refusal<Message>;
