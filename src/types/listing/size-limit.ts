import type { SyntaxOptions } from '../../core/path/path.js';
import type { Bits } from '../quirks/bits.js';
import type { IsFew } from '../quirks/is-few.js';
import type { BranchNames } from './next-level.js';
import type { SegmentsIn } from './container-branches.js';
import type { Frame } from './frame.js';
import type { ListingOptions } from './listing-options.js';

// A level is sized before it is listed, in binary digits. 100 containers (7 digits) of 40 keys each
// (6 digits) come to 13, which is from 2^11 to 2^13 keys. So a limit of 13 lets up to 2^12 = 4,096
// keys pass for certain, and no group of equally wide containers with over twice as many.

/** `Paths` joins a container's keys to its prefix in one go, so it can afford 131,072 on a level. */
export type PathBits = '18';

/** `PathsTo` and `Flatten` look at each value, and can afford 16,384. */
export type ValueBits = '15';

/** 4,096 containers. From the seventh level on, where only a tangled type is still growing, 1,024. */
export type ContainerBits<Above> = '5' extends keyof Above ? '11' : '13';

export type LevelBits<Level extends Frame> = Bits<Level['label']>;

/** Fewer than 256. A union with many more open patterns takes the compiler seconds to build. */
export type CanBeLeftOpen<Size> = '8' extends keyof Size ? false : true;

/** `Total` has an element for each 128 containers, rounded down to a power of two on each level. */
export type AddToTotal<Total extends unknown[], Size> =
  Size extends [0, 0, 0, 0, 0, 0, 0, 0, ...infer More] ? [...Total, ...PowerOfTwo<More>] : Total;

/** A tuple of two to the power of `Times`' length. */
type PowerOfTwo<Times, Done extends unknown[] = [0]> =
  Times extends [unknown, ...infer Rest] ? PowerOfTwo<Rest, [...Done, ...Done]> : Done;

export type IsTotalTooLarge<Total> = '31' extends keyof Total ? true : false;

export type HasTooManyBranches<
  Level extends Frame,
  Size,
  Limit,
  How extends ListingOptions,
> = IsOverLimit<WidthsByBranches<Level, How, HasManyContainers<Size, Limit>>, Limit>;

export type HasTooManyKeys<
  Level extends Frame,
  Size,
  Limit,
  Syntax extends SyntaxOptions,
> = IsOverLimit<WidthsByKeys<Level, Syntax, HasManyContainers<Size, Limit>>, Limit>;

// Most containers hold only leaves, and are not measured.
type WidthsByBranches<Level extends Frame, How extends ListingOptions, IsMany> =
  Level extends unknown ?
    BranchNames<Level['node'], How> extends never ?
      never
    : WidthIfAny<Level, WidthBits<BranchNames<Level['node'], How>, IsMany>>
  : never;

type WidthsByKeys<Level extends Frame, Syntax extends SyntaxOptions, IsMany> =
  Level extends unknown ? WidthIfAny<Level, WidthBits<SegmentsIn<Level['node'], Syntax>, IsMany>>
  : never;

/** Whether a level has so many containers that even narrow ones, of 5 digits, could exceed a limit. */
type HasManyContainers<Size, Limit> =
  Size extends unknown[] ?
    Limit extends keyof [...Size, 0, 0, 0, 0, 0] ?
      true
    : false
  : never;

/** The bits of a count of keys, or none if they are too few to matter. */
type WidthBits<Keys, IsMany> =
  true extends IsMany ? Bits<Keys>
  : IsFew<Keys> extends true ? []
  : Bits<Keys>;

type WidthIfAny<Each extends Frame, Digits> =
  Digits extends [] ? never : FrameWidth<Each['label'], Digits>;

interface FrameWidth<Label = string, Digits = unknown[]> {
  label: Label;
  width: Digits;
}

type IsOverLimit<All extends FrameWidth, Limit> =
  Limit extends DigitPositions<All, All['width']> ? true : false;

/** The positions of the digits in the size of each group of containers that are equally wide. */
type DigitPositions<All extends FrameWidth, Digits> =
  Digits extends unknown[] ? keyof [...Digits, ...Bits<Extract<All, { width: Digits }>['label']>]
  : never;
