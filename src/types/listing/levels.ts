import type { MostLevels } from '../infer/descendants.js';
import type { Genericity } from '../quirks/genericity.js';
import type { IsFew } from '../quirks/is-few.js';
import type { NotUnrolled } from '../quirks/not-unrolled.js';
import type { Below } from './below.js';
import type { Frame, Open, Root } from './frame.js';
import type { Plan } from './listing-options.js';
import type {
  CanBeLeftOpen,
  ContainerBits,
  HasTooManyBranches,
  HasTooManyKeys,
  IsSpent,
  SizeOf,
  WithLevel,
} from './size-limit.js';

/**
 * The frames below a union of containers, as a tuple with a union for each level. It goes level by
 * level, as nested recursion has a depth cap.
 */
export type Survey<Node, How extends Plan> = Surveys<Node, How>[Genericity<Node>];

// The table keeps a survey that meets a type parameter from being unrolled, in
// search of its variance or its bound.
interface Surveys<in out Node, in out How extends Plan> {
  concrete: [Node] extends [never] ? [] : NotUnrolled<Descend<Root<Node>, How>>;
  generic: unknown;
}

/** `Tally` counts the containers so far. `Retreat` is where to stop if a level proves too large. */
type Descend<
  Level extends Frame,
  How extends Plan,
  Done extends Frame[] = [],
  Tally extends unknown[] = [],
  Retreat extends Stage = Stage<[], Root<unknown>>,
> =
  [Level['prefix']] extends [never] ? Done
  : Done['length'] extends How['depth'] ? Done
  : IsTooLarge<Level, Size<Level, How>, Tally, How, Done> extends true ?
    CutAt<RetreatFrom<Level, Size<Level, How>, Done, Retreat>>
  : Descend<
      Below<Level, How>,
      How,
      [...Done, Level],
      WithLevel<Tally, Size<Level, How>>,
      RetreatFrom<Level, Size<Level, How>, Done, Retreat>
    >;

/** Most levels are small, and lead to a small one. They are not worth sizing. */
type Size<Level extends Frame, How extends Plan> =
  AreFew<Level> extends false ? SizeOf<Level>
  : AreFew<Below<Level, How>> extends false ? SizeOf<Level>
  : 'small';

type AreFew<Level extends Frame> =
  [Level['prefix']] extends [never] ? true : IsFew<Level['prefix']>;

type IsTooLarge<
  Level extends Frame,
  Digits,
  Tally extends unknown[],
  How extends Plan,
  Done extends Frame[],
> =
  Done['length'] extends MostLevels ? true
  : Digits extends 'small' ? false
  : IsSpent<WithLevel<Tally, Digits>> extends true ? true
  : LeadsToTooMany<Level, Digits, How, Done> extends true ? true
  : AreFew<Level> extends true ? false
  : HasTooManyKeys<Level, Digits, How['keyBits'], How['syntax']>;

type LeadsToTooMany<Level extends Frame, Digits, How extends Plan, Done extends Frame[]> =
  [...Done, Level]['length'] extends How['depth'] ? false
  : HasTooManyBranches<Level, Digits, ContainerBits<Done>, How>;

interface Stage<Done = Frame[], Level = Frame> {
  done: Done;
  level: Level;
}

type RetreatFrom<Level extends Frame, Digits, Done extends Frame[], Earlier extends Stage> =
  CanBeLeftOpen<Digits> extends true ? Stage<Done, Level> : Earlier;

type CutAt<Last extends Stage> = [...Last['done'], Opened<Last['level']>];

/** Where a type recurs, the listing has ended anyway. */
type Opened<Level extends Frame> =
  Level extends unknown ?
    [Level['node']] extends [never] ?
      Level
    : Open<Level['prefix']>
  : never;
