import type { Assignable, FitsSlots, SureSlot } from '../infer/lookup.js';
import type { RouteFor, Unusual, UsualKeys } from '../infer/fast-get.js';
import type { Settled } from '../quirks/probe.js';
import type { ToChanging } from './key-rules.js';

/** `UsualValue` for a write: the slots at the end of a usual path, if a value may be put there. */
export type UsualSlots<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? UsualSlots<SureChild<Node, Name>, Rest>
  : Path extends UsualKeys<Node> ?
    ToChanging<Node, Path, 'set'> extends never ?
      LastSlots<Node, Path>
    : Unusual
  : Unusual;

type LastSlots<Node, Key extends keyof Node> =
  Node extends unknown ? SureSlot<Assignable<Node, Key>> : never;

/** A write that may create a parent has further rules. */
type SureChild<Node, Name> = Name extends UsualKeys<Node> ? Node[Name] : Unusual;

/** The type to write to usual slots, or `Unusual`. Whatever `set` may do, `trySet` and `setIn` may too. */
export type UsualWrite<Slots, Syntax, Operation = 'set'> =
  Operation extends 'unset' | 'unsetIn' | 'at' ? Unusual
  : RouteFor<Slots, Syntax> extends 'full' ? Unusual
  : Settled<FitsSlots<Slots>, Syntax> extends 'generic' ? Unusual
  : [FitsSlots<Slots>] extends [never] ? Unusual
  : FitsSlots<Slots>;
