import type { Remedy } from '../../types/check/write-parameter.js';
import type { List } from '../../types/infer/array-step.js';
import type { DeclaredKeys } from '../../types/infer/keys.js';
import type { Opaque } from '../../types/infer/kind.js';
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { AnyDepth } from '../search/pattern-step.js';
import type { Place, Places, Reach } from '../search/places.js';
import type { IsAmong } from '../../types/quirks/is-same.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';

/** What to do if no value fits a pattern. A record is the cause that users do not see. */
export interface RecordRemedy<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  text: Blaming<Schema, RecordsAt<Places<Schema, Tokenize<Pattern, Syntax>>>>;
}

/** The records in which a pattern's last key is not declared, and matches only because any key does. */
type RecordsAt<Each> =
  Each extends Place<infer Parent, infer Name extends string> ?
    string extends keyof Parent ?
      [Name & DeclaredKeys<Parent>] extends [never] ?
        Parent
      : never
    : never
  : never;

type Blaming<Schema, Records> =
  [Records] extends [never] ? Remedy['text']
  : `the record ${Named<KeysHolding<Reach<Schema, [AnyDepth]>, Records>>} may have that key too, so name the levels or use dynamic()`;

type Named<Key> = [Key] extends [never] ? 'on the way' : `'${Key & string}'`;

type KeysHolding<Node, Records> =
  Node extends Opaque | List ? never : EachKeyHolding<Node, DeclaredKeys<Node>, Records>;

type EachKeyHolding<Node, Key, Records> =
  Key extends keyof Node ?
    true extends IsAmong<NonNullable<Node[Key]>, Records> ?
      Key
    : never
  : never;
