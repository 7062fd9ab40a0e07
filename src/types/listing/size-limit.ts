import type { SyntaxOptions } from '../../core/path/path.js';
import type { Bits } from '../quirks/bits.js';
import type { IsFew } from '../quirks/is-few.js';
import type { BranchNames } from './below.js';
import type { Spellings } from './container-branches.js';
import type { Frame } from './frame.js';
import type { Plan } from './listing-options.js';

// A level is sized before it is listed, in binary digits. 100 containers (7 digits) of 40 keys each
// (6 digits) come to 13, which is from 2^11 to 2^13 keys. So a limit of 13 lets up to 2^12 = 4,096
// keys pass for certain, and no group of equally wide containers with over twice as many.

/** `Paths` joins a container's keys to its prefix in one go, so it can afford 131,072 on a level. */
export type PathBits = '18';

/** `PathsTo` and `Flatten` look at each value, and can afford 16,384. */
export type ValueBits = '15';

/** 4,096 containers. From the seventh level on, where only a tangled type is still growing, 1,024. */
export type ContainerBits<Above> = '5' extends keyof Above ? '11' : '13';

export type SizeOf<Level extends Frame> = Bits<Level['label']>;

/** Fewer than 256. A union with many more open patterns takes the compiler seconds to build. */
export type CanBeLeftOpen<Size> = '8' extends keyof Size ? false : true;

/** `Tally` has an element for each 128 containers, rounded down to a power of two on each level. */
export type WithLevel<Tally extends unknown[], Size> =
  Size extends [0, 0, 0, 0, 0, 0, 0, 0, ...infer More] ? [...Tally, ...Doubled<More>] : Tally;

type Doubled<Times, Done extends unknown[] = [0]> =
  Times extends [unknown, ...infer Rest] ? Doubled<Rest, [...Done, ...Done]> : Done;

export type IsSpent<Tally> = '31' extends keyof Tally ? true : false;

export type HasTooManyBranches<Level extends Frame, Size, Limit, How extends Plan> = IsOver<
  ByBranches<Level, How, IsCrowd<Size, Limit>>,
  Limit
>;

export type HasTooManyKeys<Level extends Frame, Size, Limit, Syntax extends SyntaxOptions> = IsOver<
  ByKeys<Level, Syntax, IsCrowd<Size, Limit>>,
  Limit
>;

type ByBranches<Level extends Frame, How extends Plan, Crowd> =
  Level extends unknown ? Measured<Level, Width<BranchNames<Level['node'], How>, Crowd>> : never;

type ByKeys<Level extends Frame, Syntax extends SyntaxOptions, Crowd> =
  Level extends unknown ? Measured<Level, Width<Spellings<Level['node'], Syntax>, Crowd>> : never;

/** Whether a level has so many containers that even narrow ones, of 5 digits, could exceed a limit. */
type IsCrowd<Size, Limit> =
  Size extends unknown[] ?
    Limit extends keyof [...Size, 0, 0, 0, 0, 0] ?
      true
    : false
  : never;

type Width<Keys, Crowd> =
  true extends Crowd ? Bits<Keys>
  : IsFew<Keys> extends true ? []
  : Bits<Keys>;

type Measured<Each extends Frame, Digits> =
  Digits extends [] ? never : Sized<Each['label'], Digits>;

interface Sized<Label = string, Digits = unknown[]> {
  label: Label;
  width: Digits;
}

type IsOver<All extends Sized, Limit> = Limit extends Positions<All, All['width']> ? true : false;

/** The positions of the digits in the size of each group of containers that are equally wide. */
type Positions<All extends Sized, Digits> =
  Digits extends unknown[] ? keyof [...Digits, ...Bits<Extract<All, { width: Digits }>['label']>]
  : never;
