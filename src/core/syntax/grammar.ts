import { scan } from './scan.js';

/** One way to spell paths. */
export interface Grammar {
  readonly separator: string;
  readonly scan: typeof scan;
}

export const DOTTED: Grammar = { separator: '.', scan };
