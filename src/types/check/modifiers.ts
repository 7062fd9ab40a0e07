import type { IsEqual } from 'type-fest';
import type { List } from '../infer/array-step.js';
import type { DeclaredKeys, WithKeyOf, KeyNamed } from '../infer/keys.js';
import type { Step } from '../infer/step.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { IsIdentical } from '../quirks/is-identical.js';

/** Whether an assignment to a container's key is allowed. */
export type IsAssignableKey<Node, Name extends PropertyKey> =
  Node extends List ?
    Node extends unknown[] ?
      true
    : false
  : IsAllAssignable<Node> extends true ? true
  : Node extends WithKeyOf<Name> ? LacksReadonly<Node, Name>
  : IsOptionalKeyAssignable<Node, KeyNamed<Node, Name>>;

/** Most objects have no readonly key. The compiler caches this by type, and then tests no single key. */
type IsAllAssignable<Node> =
  HasPattern<keyof Node> extends true ? false : LacksReadonly<Node, keyof Node>;

type IsOptionalKeyAssignable<Node, Key extends keyof Node> =
  Key extends DeclaredKeys<Node> ? LacksReadonly<Node, Key>
  : // A test of one key forgets that an index signature was readonly.
  IsEqual<Node, Readonly<Node>> extends true ? false
  : true;

/** The key's type is left out, so that it is cheap to compare. */
type LacksReadonly<Node, Key extends keyof Node> = IsIdentical<
  KeyModifiers<Node, Key>,
  Record<Key, 0>
>;

/** Keeps only whether each key is `readonly`. */
type KeyModifiers<Node, Key extends keyof Node> = { [_ in Key]-?: 0 };

/** Whether a container is still of its type without a key. */
export type IsRemovable<Node, Name> =
  [Step<Node, Name>['absent']] extends [never] ? false
  : Node extends List ? IsSpliceable<Node, Name>
  : true;

// Splicing shifts what follows, so a tuple gives up only its tail.
type IsSpliceable<Node extends List, Name> =
  Name extends keyof Node ?
    Name extends LastPosition<Required<Node>> ?
      true
    : false
  : Node extends readonly [...unknown[], unknown] ? false
  : [keyof Node & '0'] extends [never] ? true
  : number extends ToInteger<Name> ? false
  : Name extends `-${string}` ? false
  : true;

type LastPosition<Tuple> =
  Tuple extends readonly [...infer Front, unknown] ? `${Front['length']}` : never;
