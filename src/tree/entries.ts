import type { OwnKeys } from '../check/explain.js';
import type { Escape, Suspect } from '../syntax/escape.js';
import type { SyntaxOptions } from '../syntax/path.js';
import type { List, PastPositions } from '../types/array-step.js';
import type { DeclaredKeys, HasPattern } from '../types/keys.js';

/** A key of a container: as a path spells it, as `Step` looks it up, and what it holds. */
export interface Entry<Spelt = string, Name = string, Value = unknown> {
  spelt: Spelt;
  name: Name;
  value: Value;
}

export type Entries<Node, Syntax extends SyntaxOptions> =
  Node extends List ? ArrayEntries<Node>
  : | KeyEntries<Node, ListedKeys<Node>, Syntax>
    // `keyof` hides declared keys behind an index signature, and adds `number` to a `string` one.
    | (HasPattern<keyof Node> extends true ?
        KeyEntries<Node, string extends keyof Node ? string : Patterns<keyof Node>, Syntax>
      : never);

type ListedKeys<Node> = Exclude<OwnKeys<Node, DeclaredKeys<Node>>, symbol>;

type Patterns<Key> =
  Key extends string | number ?
    HasPattern<Key> extends true ?
      Key
    : never
  : never;

type KeyEntries<Node, Key, Syntax extends SyntaxOptions> =
  Key extends keyof Node & (string | number) ?
    Entry<SpellKey<`${Key}`, Syntax>, `${Key}`, Node[Key]>
  : never;

type SpellKey<Name extends string, Syntax extends SyntaxOptions> =
  Name extends '0' ? '\\0' : Escape<Name, Syntax>;

type ArrayEntries<Node extends List> =
  | PositionEntries<Node, keyof Node & `${bigint}`>
  | (PastPositions<Node> extends readonly [] ? never
    : Entry<`${number}`, `${number}`, PastPositions<Node>[number]>);

type PositionEntries<Node, Key> = Key extends keyof Node ? Entry<Key, Key, Node[Key]> : never;

/** `Entries<Node>['spelt']`, without visiting each key where none needs a closer look. */
export type Spellings<Node, Syntax extends SyntaxOptions> =
  HasPlainKeys<Node, Syntax> extends true ? keyof Node : Entries<Node, Syntax>['spelt'];

type HasPlainKeys<Node, Syntax extends SyntaxOptions> =
  HasPattern<keyof Node> extends true ? false
  : [keyof Node, OwnKeys<Node, keyof Node>] extends [string, infer Own] ?
    [keyof Node, Overlap<keyof Node, Suspect<Syntax> | '0'>] extends [Own, never] ?
      true
    : false
  : false;

// One pattern at a time, to stay under the compiler's limit on a product of unions.
type Overlap<Keys, Pattern> = Pattern extends unknown ? Keys & Pattern : never;
