import type { AnyPath, Dotted, Keys } from '../../core/path/path.js';
import type { Apparent } from '../quirks/apparent.js';
import type { Wrapped } from '../quirks/is-assignable.js';
import type { HasSeveralMembers } from '../quirks/is-same.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { FastGet } from './fast-get.js';
import type { SharedKeys } from './fast-keys.js';
import type { NeedsFullWalk } from './fast-path.js';
import type { AnyLookup, Lookup } from './lookup.js';

// With `Key extends keyof Row`, a path that ends in `Key` means `Row[Key]`, as an element access does.

/** The lookup of such a path, which is a key list or the bare key, or `false` for any other. */
export type GenericKeyLookup<Schema, Path extends AnyPath, Syntax> =
  GenericityNow<Path, Syntax> extends 'generic' ?
    Syntax extends Dotted ?
      LookupIn<Schema, Path, Syntax>
    : false
  : Path extends readonly [...infer Front, infer Last] ?
    GenericityNow<Last, Syntax> extends 'generic' ?
      LookupIn<ParentOfKey<Schema, KeysAtConstraints<Front, Syntax>>, Last, Syntax>
    : false
  : false;

/** One aspect of that lookup, or `Otherwise`. */
export type GenericKeyOr<Found, Aspect extends 'read' | 'written', Otherwise> =
  Found extends AnyLookup ? Wrapped<Found[Aspect]> : Otherwise;

type ParentOfKey<Schema, Front> =
  Front extends [] ? Schema
  : Front extends Keys ? FastGet<Schema, Front, Dotted>
  : never;

/** Only in one known, ordinary object is the type of an element access that of the path. */
type LookupIn<
  Parent,
  Key,
  Trigger,
  Row = Exclude<Parent, null | undefined>,
  Constraint = Apparent<Key, Trigger>,
> =
  GenericityNow<Parent, Trigger> extends 'generic' ? false
  : NeedsFullWalk extends Parent ? false
  : [Constraint, HasSeveralMembers<Row>] extends [SharedKeys<Row>, false] ?
    Wrapped<Key> extends Wrapped<infer Known extends keyof Row> ?
      Lookup<Row[Known], [Parent] extends [Row] ? never : undefined>
    : false
  : false;

/** Each key list that one with generic keys can stand for. */
export type KeysAtConstraints<List, Trigger, Done extends unknown[] = []> =
  List extends readonly [infer Key, ...infer Rest] ?
    Apparent<Key, Trigger> extends infer Each ?
      Each extends unknown ?
        KeysAtConstraints<Rest, Trigger, [...Done, Each]>
      : never
    : never
  : Done;
