import type { Refusal } from '../quirks/bad-path.js';
import type { OnceKnown } from '../quirks/once-known.js';

/**
 * Beside `WritablePath` in a parameter's type. For a known path it is `unknown`; for a generic one
 * it also accepts anything, and is printed in the error.
 */
export type Advice<Path, Operation extends string, Trigger> =
  // Until there is a call, a hover shows this name and not the sentence.
  Trigger extends unknown ?
    IfGeneric<
      `take the path as WritablePath<T, P, '${Operation}'>, or as WritablePathTo<T, P, V> and use toAccessor`,
      Path
    >
  : never;

type IfGeneric<Message, Path> = [Path] extends [OnceKnown] ? unknown : Refusal<Message>;
