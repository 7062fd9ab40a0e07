import type { Primitive } from 'type-fest';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { Anything } from '../quirks/anything.js';
import type { AllKeys, Branches, Gap, HasPlainKeys, Padded } from './container-branches.js';
import type { Child, Frame, UnlessAmong } from './frame.js';
import type { HeldUnder, Inside, Shapes } from './own-values.js';
import type { Plan } from './listing-options.js';
import type { Entries, Entry } from './entries.js';

/** The next level of a survey. */
export type Below<Level extends Frame, How extends Plan> =
  How['own'] extends true ? OwnBelow<Level, How> : AllBelow<Level, How['leaf'], How['syntax']>;

/** The keys of a frame's node that lead to further frames. */
export type BranchNames<Node, How extends Plan> =
  How['own'] extends true ? OwnBranches<Node, How>['spelt']
  : Branches<Node, How['leaf'], How['syntax']>['spelt'];

type AllBelow<Level extends Frame, Leaf, Syntax extends SyntaxOptions> =
  Level extends unknown ? Enter<Branches<Level['node'], Leaf, Syntax>, Level, Syntax['separator']>
  : never;

type Enter<Branch extends Entry, Parent extends Frame, Separator extends string> =
  Branch extends unknown ?
    Child<Parent, Branch['spelt'], UnlessAmong<Branch['value'], Parent['lineage']>, Separator>
  : never;

// For `flatten` there is one frame for each prefix, with all that the members of a union hold there.

type OwnBelow<Level extends Frame, How extends Plan> =
  Level extends unknown ?
    EnterOwn<OwnBranches<Level['node'], How>, Level, How['syntax']['separator']>
  : never;

type EnterOwn<Branch extends OwnBranch, Parent extends Frame, Separator extends string> =
  Branch extends unknown ?
    Child<
      Parent,
      Branch['spelt'],
      UnlessAmong<Branch['value'], Parent['lineage']>,
      Separator,
      Parent['gap'] | Branch['gap']
    >
  : never;

interface OwnBranch<Spelt = string, Value = unknown, Missing = unknown> extends Entry<
  Spelt,
  Value
> {
  gap: Missing;
}

type OwnBranches<Node, How extends Plan> =
  [Node] extends [never] ? never
  : Anything extends Node ? never
  : HasPlainKeys<Node, How['syntax']> extends true ?
    PlainBranches<Padded<Node>, AllKeys<Node> & string, How['leaf']>
  : SpeltBranches<Entries<Node, How['syntax']>, Node, How>;

type PlainBranches<Table extends Record<string, unknown>, Key extends string, Leaf> =
  Table[Key] extends Primitive ? never : BranchByKey<Table, Key, Leaf>;

type BranchByKey<Table extends Record<string, unknown>, Key extends string, Leaf> =
  Key extends unknown ?
    Table[Key] extends Primitive ?
      never
    : IfEntered<Key, Inside<Table[Key], Leaf>>
  : never;

type SpeltBranches<Each, Node, How extends Plan> =
  Each extends Entry ?
    // Any key that holds anything is one pattern, which covers all that is below it.
    [string, unknown] extends [Each['spelt'], Each['value']] ?
      never
    : IfEntered<Each['spelt'], Inside<HeldUnder<Node, Each['spelt'], How>, How['leaf']>>
  : never;

type IfEntered<Spelt, Within> =
  [Within] extends [undefined] ? never : OwnBranch<Spelt, Shapes<Within>, Gap<Within>>;
