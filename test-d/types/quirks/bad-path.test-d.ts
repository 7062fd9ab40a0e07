// A union that a conditional branch gives is printed under its alias
import type { BadPath } from '../../../src/types/quirks/bad-path.js';

type Checked<Path> = Path extends 'name' ? Path : BadPath<'no such key', 'name' | 'id'>;

// @ts-expect-error prints: BadPath<"no such key"
export const path: Checked<'nmae'> = 'nmae';
