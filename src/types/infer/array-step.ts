import type { ToInteger } from '../../core/path/integer.js';
import type { Holding } from './keys.js';
import type { NoSlot, OptionalSlot, Slot } from './lookup.js';

export type List = readonly unknown[];

/** An array has its indices and `length`, and nothing else. */
export type ArrayStep<Node extends List, Name> =
  Name extends 'length' ? Slot<Node['length']>
  : [ToInteger<Name>] extends [never] ? NoSlot
  : number extends ToInteger<Name> ? AnyElement<Node>
  : Name extends `-${infer Count extends number}` ? FromEnd<Node, Count>
  : Node extends Holding<Name & string> ? Slot<Node[Name & string]>
  : Name extends keyof Node ? OptionalSlot<Node, Name>
  : AnyElement<PastPositions<Node>>;

// One slot for each element of a tuple, so that a write must fit them all.
type AnyElement<Node extends List> =
  Node extends readonly [] ? NoSlot
  : { [Index in keyof Node]-?: Slot<Node[Index], undefined> }[number];

type FromEnd<Node extends List, Count, Dropped extends List = [unknown]> =
  Node extends readonly [...infer Front, infer Last] ?
    Dropped['length'] extends Count ?
      Slot<Last>
    : FromEnd<Front, Count, [...Dropped, unknown]>
  : AnyElement<Node>;

/** What follows a tuple's fixed positions. */
export type PastPositions<Node extends List> =
  '0' extends keyof Node ?
    Node extends readonly [unknown?, ...infer Rest] ?
      PastPositions<Rest>
    : Node
  : Node;

export type IsTuple<Node extends List> = Node[number][] extends Node ? false : true;
