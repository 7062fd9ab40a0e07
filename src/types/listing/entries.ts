import type { List, PastPositions } from '../infer/array-step.js';
import type { DeclaredKeys, PatternKeys } from '../infer/keys.js';
import type { ReadableKeys } from '../infer/step.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Escape, Star } from '../../core/syntax/escape.js';

/** A key of a container as a path spells it, and what it holds. */
export interface Entry<Segment = string, Value = unknown> {
  segment: Segment;
  value: Value;
}

/** Of `{ 'a.b': 1; c: 2 }`, the entries have the segments `a\.b` and `c`. */
export type Entries<Node, Syntax extends SyntaxOptions> =
  Node extends List ? ArrayEntries<Node>
  : | KeyEntries<Node, ListedKeys<Node>, Syntax>
    // `keyof` hides declared keys behind an index signature, and adds `number` to a `string` one.
    | (HasPattern<keyof Node> extends true ?
        KeyEntries<Node, string extends keyof Node ? string : PatternKeys<keyof Node>, Syntax>
      : never);

type ListedKeys<Node> = Exclude<ReadableKeys<Node, DeclaredKeys<Node>>, symbol>;

type KeyEntries<Node, Key, Syntax extends SyntaxOptions> =
  Key extends keyof Node & (string | number) ?
    Entry<`${Key}` extends '0' | Star ? `\\${Key}` : Escape<`${Key}`, Syntax>, Node[Key]>
  : never;

type ArrayEntries<Node extends List> =
  | PositionEntries<Node, keyof Node & `${bigint}`>
  | (PastPositions<Node> extends readonly [] ? never
    : Entry<`${number}`, PastPositions<Node>[number]>);

type PositionEntries<Node, Key> = Key extends keyof Node ? Entry<Key, Node[Key]> : never;
