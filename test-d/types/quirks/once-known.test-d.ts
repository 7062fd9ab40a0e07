// Inference looks at the branch that is never taken
import { expectType } from 'tsd';
import type { OnceKnown } from '../../../src/types/quirks/once-known.js';

declare function take<const Path>(path: [Path] extends [OnceKnown] ? string : Path): Path;

expectType<'a'>(take('a'));
