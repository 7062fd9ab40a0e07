import type { MaxLevels } from '../infer/descendants.js';
import type { Genericity } from '../quirks/genericity.js';
import type { IsFew } from '../quirks/is-few.js';
import type { NextLevel } from './next-level.js';
import type { Frame, OpenFrame, RootFrame } from './frame.js';
import type { ListingOptions } from './listing-options.js';
import type {
  CanBeLeftOpen,
  ContainerBits,
  HasTooManyBranches,
  HasTooManyKeys,
  IsTotalTooLarge,
  LevelBits,
  AddToTotal,
} from './size-limit.js';

/**
 * The frames below a union of containers, as a tuple with a union for each level. It goes level by
 * level, as nested recursion has a depth cap.
 */
export type ListLevels<Node, How extends ListingOptions> = ListLevelsCases<
  Node,
  How
>[Genericity<Node>];

// The table keeps a listing that meets a type parameter from being unrolled, in
// search of its variance or its bound.
interface ListLevelsCases<in out Node, in out How extends ListingOptions> {
  concrete: [Node] extends [never] ? [] : UnknownWhileGeneric<AddLevels<RootFrame<Node>, How>>;
  generic: unknown;
}

// As `NotUnrolled`, but it tests only the keys. A condition on the levels themselves would go through
// every frame and all its ancestors, which costs several times as much as listing them.
type UnknownWhileGeneric<Levels> = UnknownWhileGenericCases<Levels>[Genericity<keyof Levels>];

interface UnknownWhileGenericCases<in out Levels> {
  concrete: Levels;
  generic: unknown;
}

/** `Total` counts the containers so far. `LastCutoff` is where to stop if a level proves too large. */
type AddLevels<
  Level extends Frame,
  How extends ListingOptions,
  Done extends Frame[] = [],
  Total extends unknown[] = [],
  LastCutoff extends Cutoff = Cutoff<[], RootFrame<unknown>>,
> =
  [Level['prefix']] extends [never] ? Done
  : Done['length'] extends How['depth'] ? Done
  : IsTooLarge<Level, BitsUnlessSmall<Level, How>, Total, How, Done> extends true ?
    CutAt<LatestCutoff<Level, BitsUnlessSmall<Level, How>, Done, LastCutoff>>
  : AddLevels<
      NextLevel<Level, How>,
      How,
      [...Done, Level],
      AddToTotal<Total, BitsUnlessSmall<Level, How>>,
      LatestCutoff<Level, BitsUnlessSmall<Level, How>, Done, LastCutoff>
    >;

/** Most levels are small, and lead to a small one. They are not worth sizing. */
type BitsUnlessSmall<Level extends Frame, How extends ListingOptions> =
  AreFew<Level> extends false ? LevelBits<Level>
  : AreFew<NextLevel<Level, How>> extends false ? LevelBits<Level>
  : 'small';

type AreFew<Level extends Frame> =
  [Level['prefix']] extends [never] ? true : IsFew<Level['prefix']>;

type IsTooLarge<
  Level extends Frame,
  Digits,
  Total extends unknown[],
  How extends ListingOptions,
  Done extends Frame[],
> =
  Done['length'] extends MaxLevels ? true
  : Digits extends 'small' ? false
  : IsTotalTooLarge<AddToTotal<Total, Digits>> extends true ? true
  : LeadsToTooMany<Level, Digits, How, Done> extends true ? true
  : AreFew<Level> extends true ? false
  : HasTooManyKeys<Level, Digits, How['keyBits'], How['syntax']>;

type LeadsToTooMany<Level extends Frame, Digits, How extends ListingOptions, Done extends Frame[]> =
  [...Done, Level]['length'] extends How['depth'] ? false
  : HasTooManyBranches<Level, Digits, ContainerBits<Done>, How>;

/** A level at which the listing can be left open, and the levels above it. */
interface Cutoff<Done = Frame[], Level = Frame> {
  done: Done;
  level: Level;
}

type LatestCutoff<Level extends Frame, Digits, Done extends Frame[], Earlier extends Cutoff> =
  CanBeLeftOpen<Digits> extends true ? Cutoff<Done, Level> : Earlier;

/** The levels down to a cutoff, the last of them open. */
type CutAt<Last extends Cutoff> = [...Last['done'], LeftOpen<Last['level']>];

/** Where a type recurs, the listing has ended anyway. */
type LeftOpen<Level extends Frame> =
  Level extends unknown ?
    [Level['node']] extends [never] ?
      Level
    : OpenFrame<Level['prefix']>
  : never;
