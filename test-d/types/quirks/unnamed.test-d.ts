// A type that is taken out of a tuple has no alias
import type { Unnamed } from '../../../src/types/quirks/unnamed.js';

type Shown = Unnamed<{ id: 1 } | { name: 1 }>;

// @ts-expect-error prints: to type '{ id: 1; } | { name: 1; }'
export const shown: Shown = 1;
