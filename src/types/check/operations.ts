import type { Unnamed } from '../quirks/unnamed.js';

// An operation names the rules that a write is checked by.

/** A write with no option, which creates a parent only if that is then complete. `'at'` is a view's scope. */
export type DefaultOperation = 'set' | 'setIn' | 'at';

/** A write with `{ create: false }`, or a `try` function. */
export type TryOperation = 'trySet' | 'trySetIn';

/** A write with `{ create: true }`. */
export type CreateOperation = 'create' | 'createIn';

type InPlaceOperation = 'set' | 'trySet' | 'create';

type CopyOperation = 'setIn' | 'trySetIn' | 'createIn';

/** The operations that are given a value. */
export type SetOperation = InPlaceOperation | CopyOperation;

export type WriteOperation = SetOperation | 'tryUpdateIn' | 'unset' | 'unsetIn' | 'at';

/** What an operation does to its last key, whatever it may create. */
export type KeyOperation<Operation> =
  Operation extends InPlaceOperation ? 'set'
  : Operation extends CopyOperation | 'tryUpdateIn' ? 'setIn'
  : Operation;

/** A path that was checked for one operation also serves these. */
export interface ImpliedOperations {
  set: SetOperation | 'tryUpdateIn';
  trySet: TryOperation | 'tryUpdateIn';
  create: CreateOperation | 'tryUpdateIn';
  setIn: CopyOperation | 'tryUpdateIn';
  trySetIn: 'trySetIn' | 'tryUpdateIn';
  createIn: 'createIn' | 'tryUpdateIn';
  tryUpdateIn: 'tryUpdateIn';
  unset: 'unset' | 'unsetIn';
  unsetIn: 'unsetIn';
  at: 'at';
}

/** The operations in place, or on a copy, by the option `create`. */
export type OperationsWithOption = {
  set: { false: 'trySet'; true: 'create' };
  setIn: { false: 'trySetIn'; true: 'createIn' };
};

/** The last argument of a write. */
export type WriteOptions = Unnamed<{
  /** With `false`, no parent is created. With `true`, every one is, even if it then lacks required keys. */
  readonly create?: boolean | undefined;
}>;

/** The operation of a write in place with these options. One that may be left out counts as left out. */
export type InPlaceWith<Options> =
  Options extends { create: boolean } ? ByCreate<Options['create'], 'trySet', 'create'> : 'set';

/** The same for a write to a copy. */
export type CopyWith<Options> =
  Options extends { create: boolean } ? ByCreate<Options['create'], 'trySetIn', 'createIn'>
  : 'setIn';

type ByCreate<Create, IfFalse, IfTrue> = Create extends true ? IfTrue : IfFalse;
