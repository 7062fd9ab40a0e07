// A type argument in a template does not decide a comparison alone
import type { Unmeasured } from '../../../src/types/quirks/unmeasured.js';
import type { Genericity } from '../../../src/types/quirks/genericity.js';

interface Table<in out Rules> {
  concrete: Rules;
  generic: (rules: Rules extends 'set' ? 'set' | 'setIn' : 'setIn') => void;
}
type Checked<Path, Rules extends string> =
  [Path] extends [unknown] ? Table<Unmeasured<Rules>>[Genericity<Path>] : never;

export const weaker = <Path>(path: Checked<Path, 'set'>): Checked<Path, 'setIn'> => path;
// @ts-expect-error the other way round
export const stronger = <Path>(path: Checked<Path, 'setIn'>): Checked<Path, 'set'> => path;
