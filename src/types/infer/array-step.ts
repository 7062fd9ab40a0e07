import type { ToInteger } from '../../core/path/integer.js';
import type { WithKeyOf } from './keys.js';
import type { NotFound, OptionalLookup, Lookup } from './lookup.js';

export type List = readonly unknown[];

/** An array has its indices and `length`, and nothing else. */
export type ArrayStep<Node extends List, Name> =
  Name extends 'length' ? Lookup<Node['length']>
  : [ToInteger<Name>] extends [never] ? NotFound
  : number extends ToInteger<Name> ? AnyElement<Node>
  : Name extends `-${infer Count extends number}` ? FromEnd<Node, Count>
  : Node extends WithKeyOf<Name & string> ? Lookup<Node[Name & string]>
  : Name extends keyof Node ? OptionalLookup<Node, Name>
  : AnyElement<PastPositions<Node>>;

// One lookup for each element of a tuple, so that a write must fit them all.
type AnyElement<Node extends List> =
  Node extends readonly [] ? NotFound
  : { [Index in keyof Node]-?: Lookup<Node[Index], undefined> }[number];

/** The element at `-Count`. Of `[string, number]`, 1 gives the `number`. */
type FromEnd<Node extends List, Count, Dropped extends List = [unknown]> =
  Node extends readonly [...infer Front, infer Last] ?
    Dropped['length'] extends Count ?
      Lookup<Last>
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
