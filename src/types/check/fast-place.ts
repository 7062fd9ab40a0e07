import type { Token } from '../../core/syntax/token.js';
import type { List } from '../infer/array-step.js';
import type { KeysOfEach, MayStep, UnlessEnumKeyed } from '../infer/fast-keys.js';
import type { NeedsFullWalk } from '../infer/fast-path.js';
import type { NameOfKey } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { AnyLookup, AssignableValue, Lookup, NotFound } from '../infer/lookup.js';
import type { MembersWithKey, Step } from '../infer/step.js';
import type { HasSeveralMembers } from '../quirks/is-same.js';
import type { KeyNameError, LastKeyError } from './key-rules.js';
import type { IsAssignableKey } from './modifiers.js';
import type { EnterError, NextOnWrite } from './parent-rules.js';

// A place is one key in one type. For each operation it has the key's lookups, or `NeedsFullWalk`.

/** A key of ordinary objects. */
export type PlainPlace<Node, Key> =
  Node extends unknown ?
    Key extends keyof Node ?
      SharedPlace<AssignableValue<Node, Key>, IsAssignableKey<Node, Key>>
    : UnlessEnumKeyed<Node, never, NeedsFullWalk>
  : never;

/** Through an alias, the compiler makes one place for each type of value, not one for each key. */
type SharedPlace<Value, IsAssignable> = PlaceOfValue<Value, IsAssignable>;

interface PlaceOfValue<in out Value, in out IsAssignable> {
  set: IsAssignable extends true ? Lookup<Value> : NeedsFullWalk;
  trySet: this['set'];
  setIn: Lookup<Value>;
  trySetIn: Lookup<Value>;
  at: Lookup<Value>;
  unset: NeedsFullWalk;
  unsetIn: NeedsFullWalk;
}

/** Any other last key asks the rules of the full walk. */
export type PlaceByRules<Node, Key> =
  MayEnter<Node, Key> extends true ? EnteredPlace<Node, NameOfKey<Key>> : NeedsFullWalk;

/** The same for a key on the way. It gives what the next key meets. */
export type ParentByRules<Node, Key> =
  MayEnter<Node, Key> extends true ? AsParent<Node, NameOfKey<Key>> : NeedsFullWalk;

/** It asks the rules of `set`, which are the strictest. */
type MayEnter<Node, Key> =
  Step<Node, NameOfKey<Key>> extends NotFound ? false
  : MayStep<Node, Key> extends false ? false
  : // A narrowed object is written as it was declared.
  typeof Symbol.species extends KeysOfEach<Node> ? false
  : // Where arrays and objects are mixed, the rest of the path decides what is created.
  HasSeveralMembers<Kind<NonNullable<Node>>> extends true ? false
  : [KeyNameError<Key> | EnterError<Node, Token<Key>, 'set', true>] extends [never] ? true
  : false;

interface EnteredPlace<in out Node, in out Name> {
  set: LookupsIfAllowed<Node, Name, 'set'>;
  trySet: LookupsIfAllowed<Node, Name, 'trySet'>;
  setIn: LookupsIfAllowed<Node, Name, 'setIn'>;
  trySetIn: LookupsIfAllowed<Node, Name, 'trySetIn'>;
  at: LookupsIfAllowed<Node, Name, 'at'>;
  unset: LookupsIfAllowed<Node, Name, 'unset'>;
  unsetIn: LookupsIfAllowed<Node, Name, 'unsetIn'>;
}

type LookupsIfAllowed<Node, Name, Operation> =
  [LastKeyError<MembersWithKey<Node, Name>, Name, Operation>] extends [never] ? Step<Node, Name>
  : NeedsFullWalk;

/** `CreateError` looks at the rest of the path. This stays clear of the cases in which it objects. */
type AsParent<Node, Name, Found extends AnyLookup = Exclude<Step<Node, Name>, NotFound>> =
  IsMissingInUnion<Found> extends true ? NeedsFullWalk
  : // A record's missing row is created from the spelling of the next key, so that has to be checked.
  [Node extends List ? never : NumericKeys<Found['read']>] extends [never] ? NextOnWrite<Node, Name>
  : Step<Node, Name>['read'];

/** Whether a parent may have to be created that must fit several declarations. */
type IsMissingInUnion<Found extends AnyLookup> =
  Found['read'] extends object ? false : HasSeveralMembers<Found>;

type NumericKeys<Node> = Node extends object ? keyof Node & (number | `${number}`) : never;
