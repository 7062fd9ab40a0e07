import type { KeysOfEach, MayStep, UnlessEnumKeyed } from '../infer/fast-keys.js';
import type { NeedsFullWalk } from '../infer/fast-path.js';
import type { NameOfKey } from '../infer/keys.js';
import type { AnyLookup, AssignableValue, Lookup, NotFound } from '../infer/lookup.js';
import type { MembersWithKey, Step } from '../infer/step.js';
import type { HasSeveralMembers } from '../quirks/is-same.js';
import type { BarsAt, MustNotAdd, MustNotCreate, NeedsOption } from './fast-bars.js';
import type { KeyNameError, LastKeyError, NegativeIndexError } from './key-rules.js';
import type { IsAssignableKey } from './modifiers.js';
import type { Enterable, NextOnWrite } from './new-parent.js';

// A place is one key in one type. For each `KeyOperation` it has the key's lookups, or `NeedsFullWalk`.

/** A key of ordinary objects. */
export type PlainPlace<Node, Key> =
  Node extends unknown ?
    Key extends keyof Node ?
      SharedPlace<AssignableValue<Node, Key>, IsAssignableKey<Node, Key>>
    : UnlessEnumKeyed<Node, MustNotAdd, NeedsFullWalk>
  : never;

/** Through an alias, the compiler makes one place for each type of value, not one for each key. */
type SharedPlace<Value, IsAssignable> = PlaceOfValue<Value, IsAssignable>;

interface PlaceOfValue<in out Value, in out IsAssignable> {
  set: IsAssignable extends true ? Lookup<Value> : NeedsFullWalk;
  setIn: Lookup<Value>;
  at: Lookup<Value>;
  unset: NeedsFullWalk;
  unsetIn: NeedsFullWalk;
}

/** Any other last key asks the rules of the full walk. */
export type PlaceByRules<Node, Key> =
  MayEnter<Node, Key> extends true ?
    EnteredPlace<Enterable<Node>, NameOfKey<Key>> | BarsAt<Node, Key, MustNotAdd>
  : NeedsFullWalk;

/** The same for a key on the way. It gives what the next key meets. */
export type ParentByRules<Node, Key> =
  MayEnter<Node, Key> extends true ?
    | NextOnWrite<Node, NameOfKey<Key>>
    | BarsAt<Node, Key, NeedsOption>
    | BarIfMissingInUnion<Exclude<Step<Node, NameOfKey<Key>>, NotFound>>
  : NeedsFullWalk;

type MayEnter<Node, Key> =
  Step<Node, NameOfKey<Key>> extends NotFound ? false
  : MayStep<Node, Key> extends false ? false
  : // A narrowed object is written as it was declared.
  typeof Symbol.species extends KeysOfEach<Enterable<Node>> ? false
  : [KeyNameError<Key> | NegativeIndexError<Node, NameOfKey<Key>>] extends [never] ? true
  : false;

interface EnteredPlace<in out Node, in out Name> {
  set: LookupsIfAllowed<Node, Name, 'set'>;
  setIn: LookupsIfAllowed<Node, Name, 'setIn'>;
  at: LookupsIfAllowed<Node, Name, 'at'>;
  unset: LookupsIfAllowed<Node, Name, 'unset'>;
  unsetIn: LookupsIfAllowed<Node, Name, 'unsetIn'>;
}

type LookupsIfAllowed<Node, Name, Operation> =
  [LastKeyError<MembersWithKey<Node, Name>, Name, Operation>] extends [never] ? Step<Node, Name>
  : NeedsFullWalk;

/** A new parent would have to fit each of several declarations, which the next step sees as one. */
type BarIfMissingInUnion<Found extends AnyLookup> =
  Found['read'] extends object ? never
  : HasSeveralMembers<Found> extends true ? MustNotCreate
  : never;
