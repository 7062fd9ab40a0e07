import type { AssignableValue, FitsLookups, RequiredLookup } from '../infer/lookup.js';
import type { FastOrFull, NeedsFullWalk, FastKeys } from '../infer/fast-get.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { KeyWriteError } from './key-rules.js';

/** `FastGet` for a write: the lookups at the end of the path, if a value may be put there. */
export type FastLookups<Node, Path> =
  Path extends `${infer Name}.${infer Rest}` ? FastLookups<RequiredChild<Node, Name>, Rest>
  : Path extends FastKeys<Node> ?
    KeyWriteError<Node, Path, 'set'> extends never ?
      LastKeyLookups<Node, Path>
    : NeedsFullWalk
  : NeedsFullWalk;

type LastKeyLookups<Node, Key extends keyof Node> =
  Node extends unknown ? RequiredLookup<AssignableValue<Node, Key>> : never;

/** A write that may create a parent has further rules. */
type RequiredChild<Node, Name> = Name extends FastKeys<Node> ? Node[Name] : NeedsFullWalk;

/** The type to write to the result of `FastLookups`, or `NeedsFullWalk`. Whatever `set` may do, `trySet` and `setIn` may too. */
export type FastSetValue<Lookups, Syntax, Operation = 'set'> =
  Operation extends 'unset' | 'unsetIn' | 'at' ? NeedsFullWalk
  : FastOrFull<Lookups, Syntax> extends 'full' ? NeedsFullWalk
  : GenericityNow<FitsLookups<Lookups>, Syntax> extends 'generic' ? NeedsFullWalk
  : [FitsLookups<Lookups>] extends [never] ? NeedsFullWalk
  : FitsLookups<Lookups>;
