import type { IsAny } from 'type-fest';
import type { KeyNamed } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { MembersWithKey, Step } from '../infer/step.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { No } from '../quirks/switch.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';

/** None for a path that is not known. */
export type PathNames<Path extends AnyPath, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ? [] : TokenNames<Tokenize<Path, Syntax>>;

type TokenNames<Tokens> = {
  [Index in keyof Tokens]: Tokens[Index] extends Token ? Tokens[Index]['name'] : never;
};

/** As the last of a narrowing's names: the parent is one that can have this key, which may be gone. */
export type MayHave<Name> = { mayHave: Name };

/**
 * `Node`, given that the keys `Names` exist. Along `['db', 'port']`, `{ db?: Db | null }` becomes
 * `{ db?: Db | null } & { db: Db & { port: number } }`.
 */
export type NarrowAlong<Node, Names, RuledOut> =
  IsAny<Node> extends true ? Node
  : Names extends [MayHave<infer Name>] ? MembersWithKey<Node, Name>
  : Names extends [infer Name, ...infer After] ? NarrowByKey<Node, Name, After, RuledOut>
  : Exclude<Node, RuledOut>;

/** The members that have the key, each narrowed further by the keys `After`. */
type NarrowByKey<Node, Name, After, RuledOut> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends No ? never
    : // A placeholder or a count from the end names no one property.
    HasPattern<Name & PropertyKey> extends true ? Node
    : [Kind<Node>, Name] extends ['array', `-${string}`] ? Node
    : Node & {
        [_ in PropertyFor<Node, Name>]: NarrowAlong<Step<Node, Name>['present'], After, RuledOut>;
      }
  : never;

/** The property that a name stands for: in an array, `'0'` is `0`. */
type PropertyFor<Node, Name> = PropertyKey &
  (Kind<Node> extends 'untyped' ? Name
  : Kind<Node> extends 'array' ?
    Name extends 'length' ?
      Name
    : ToInteger<Name>
  : KeyNamed<Node, Name>);
