import type { IsEqual } from 'type-fest';
import type { ToInteger } from '../path/integer.js';
import type { List } from '../types/array-step.js';
import type { DeclaredKeys, KeyNamed } from '../types/keys.js';
import type { Step } from '../types/step.js';

/** Whether an assignment to a container's key would be refused. */
export type IsReadonly<Node, Name, Key extends keyof Node = KeyNamed<Node, Name>> =
  Node extends unknown[] ? false
  : Node extends List ? true
  : Key extends DeclaredKeys<Node> ?
    IsAssignableKey<Node, Key> extends true ?
      false
    : true
  : // The test above forgets that an index signature was readonly.
    IsEqual<Node, Readonly<Node>>;

/** Whether a declared key is not `readonly`. Its type is left out, so that it is cheap to compare. */
export type IsAssignableKey<Node, Key extends keyof Node> = IsIdentical<
  Modifiers<Node, Key>,
  Record<Key, 0>
>;

type Modifiers<Node, Key extends keyof Node> = { [_ in Key]-?: 0 };

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they ask for identity, which heeds `readonly` */
type IsIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 0) extends <Probe>() => Probe extends Other ? 1 : 0 ? true
  : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

/** Whether a container is still of its type without a key. */
export type IsRemovable<Node, Name> =
  [Step<Node, Name>['gap']] extends [never] ? false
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
