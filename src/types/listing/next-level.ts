import type { Primitive } from 'type-fest';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { Anything } from '../quirks/anything.js';
import type {
  AllKeys,
  Branches,
  UndefinedIfLeaf,
  HasPlainKeys,
  Padded,
} from './container-branches.js';
import type { ChildFrame, Frame, UnlessRecurring } from './frame.js';
import type { HeldUnder, OwnPartsIn, EnteredParts } from './own-values.js';
import type { ListingOptions } from './listing-options.js';
import type { Entries, Entry } from './entries.js';

/** The next level of a listing. */
export type NextLevel<Level extends Frame, How extends ListingOptions> =
  How['own'] extends true ? NextLevelOfOwn<Level, How>
  : NextLevelOfAll<Level, How['leaf'], How['syntax']>;

/** The keys of a frame's node that lead to further frames. */
export type BranchNames<Node, How extends ListingOptions> =
  How['own'] extends true ? OwnBranches<Node, How>['segment']
  : Branches<Node, How['leaf'], How['syntax']>['segment'];

type NextLevelOfAll<Level extends Frame, Leaf, Syntax extends SyntaxOptions> =
  Level extends unknown ?
    ChildFrames<Branches<Level['node'], Leaf, Syntax>, Level, Syntax['separator']>
  : never;

type ChildFrames<Branch extends Entry, Parent extends Frame, Separator extends string> =
  Branch extends unknown ?
    ChildFrame<
      Parent,
      Branch['segment'],
      UnlessRecurring<Branch['value'], Parent['ancestors']>,
      Separator
    >
  : never;

// For `flatten` there is one frame for each prefix, with all that the members of a union hold there.

type NextLevelOfOwn<Level extends Frame, How extends ListingOptions> =
  Level extends unknown ?
    OwnChildFrames<OwnBranches<Level['node'], How>, Level, How['syntax']['separator']>
  : never;

type OwnChildFrames<Branch extends OwnBranch, Parent extends Frame, Separator extends string> =
  Branch extends unknown ?
    ChildFrame<
      Parent,
      Branch['segment'],
      UnlessRecurring<Branch['value'], Parent['ancestors']>,
      Separator,
      Parent['absent'] | Branch['absent']
    >
  : never;

/** An own key that leads to containers. */
interface OwnBranch<Segment = string, Value = unknown, Missing = unknown> extends Entry<
  Segment,
  Value
> {
  absent: Missing;
}

type OwnBranches<Node, How extends ListingOptions> =
  [Node] extends [never] ? never
  : Anything extends Node ? never
  : HasPlainKeys<Node, How['syntax']> extends true ?
    PlainBranches<Padded<Node>, AllKeys<Node> & string, How['leaf']>
  : EntryBranches<Entries<Node, How['syntax']>, Node, How>;

/** `OwnBranches` where no key needs an escape. */
type PlainBranches<Table extends Record<string, unknown>, Key extends string, Leaf> =
  Table[Key] extends Primitive ? never : PlainBranchPerKey<Table, Key, Leaf>;

type PlainBranchPerKey<Table extends Record<string, unknown>, Key extends string, Leaf> =
  Key extends unknown ?
    Table[Key] extends Primitive ?
      never
    : BranchIfEntered<Key, OwnPartsIn<Table[Key], Leaf>>
  : never;

/** `OwnBranches` for any other keys, entry by entry. */
type EntryBranches<Each, Node, How extends ListingOptions> =
  Each extends Entry ?
    // Any key that holds anything is one pattern, which covers all that is below it.
    [string, unknown] extends [Each['segment'], Each['value']] ?
      never
    : BranchIfEntered<
        Each['segment'],
        OwnPartsIn<HeldUnder<Node, Each['segment'], How>, How['leaf']>
      >
  : never;

type BranchIfEntered<Segment, Within> =
  [Within] extends [undefined] ? never
  : OwnBranch<Segment, EnteredParts<Within>, UndefinedIfLeaf<Within>>;
