import type { Opaque } from '../../core/data/leaves.js';
import type { DefaultWriteHint } from '../../types/check/write-parameter.js';
import type { List } from '../../types/infer/array-step.js';
import type { DeclaredKeys } from '../../types/infer/keys.js';
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { AnyDepth } from '../search/pattern-step.js';
import type { Place, Places, TypedNodesAt } from '../search/places.js';
import type { IsAmong } from '../../types/quirks/is-same.js';
import type { PatternTokens } from '../search/opened.js';

/** What to do if no value fits a pattern. A record is the cause that users do not see. */
export interface RecordHint<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  text: RecordHintText<Schema, RecordsAt<Places<Schema, PatternTokens<Pattern, Syntax>>>>;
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

type RecordHintText<Schema, Records> =
  [Records] extends [never] ? DefaultWriteHint['text']
  : `the record ${RecordName<KeysToRecords<TypedNodesAt<Schema, [AnyDepth]>, Records>>} may have that key too, so name the levels or use dynamic()`;

type RecordName<Key> = [Key] extends [never] ? 'on the way' : `'${Key & string}'`;

type KeysToRecords<Node, Records> =
  Node extends Opaque | List ? never : EachKeyToRecords<Node, DeclaredKeys<Node>, Records>;

type EachKeyToRecords<Node, Key, Records> =
  Key extends keyof Node ?
    true extends IsAmong<NonNullable<Node[Key]>, Records> ?
      Key
    : never
  : never;
