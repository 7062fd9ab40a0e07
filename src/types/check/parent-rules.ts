import type { Token } from '../../core/syntax/token.js';
import type { Kind } from '../infer/kind.js';
import type { MembersWithKey } from '../infer/step.js';
import type { Anything } from '../quirks/anything.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Unnamed } from '../quirks/unnamed.js';
import type { ShownName } from './message.js';
import type {
  IsComplete,
  IsOfCreatedKind,
  LackingKey,
  NextOnWrite,
  Nullish,
  SomeLack,
} from './new-parent.js';
import type { CreateOperation, DefaultOperation, TryOperation } from './operations.js';

// The rules that keep a write from making something up. Their twin is `assertMayCreate`.

/** The syntax of a view or an accessor below the root, where a write creates a missing scope. */
export type Scoped<Syntax> = Unnamed<Syntax & { scoped: true }>;

/** The syntax of one key of a patch, whose other keys have these lists of names. */
export type Beside<Syntax, Names> = Syntax & { beside: Names };

/** What the rules know of a write, besides its path. */
interface Write<Operation = unknown, IsText = unknown> {
  operation: Operation;
  isText: IsText;
}

/** The first reason why a write might make something up or meet no container, or `never`. */
export type CreationError<Root, Tokens, Operation, Syntax, IsText> =
  Tokens extends [infer First extends Token, ...unknown[]] ?
    Operation extends DefaultOperation | TryOperation | CreateOperation ?
      ErrorAlong<
        Root,
        Tokens,
        OtherNames<Syntax>,
        Write<Operation, IsText>,
        Syntax extends { scoped: true } ?
          NewParentError<Root, ParentPhrase<First>, First, never, Write<Operation, IsText>>
        : NullRootError<Root, Operation>
      >
    : never
  : never;

type ParentPhrase<Here> = `the parent of '${ShownName<Here>}'`;

type OtherNames<Syntax> = Syntax extends { beside: infer Names } ? Names : never;

/** Why a write may throw at its root, or `never`. */
export type NullRootError<Root, Operation> =
  Anything extends Root ? never
  : [Nullish<Root>] extends [never] ? never
  : Operation extends DefaultOperation ?
    `the object may be null or undefined; narrow it first, or use ${TryFunction<Operation>}`
  : never;

/** It gives the error whose cure gets furthest: that of the last key, else the first that is not about spelling. */
type ErrorAlong<Node, Tokens, Others, How extends Write, Found> =
  Tokens extends [infer Here extends Token, infer Next extends Token, ...infer Rest] ?
    ErrorAlong<
      NextOnWrite<Node, Here['name']>,
      [Next, ...Rest],
      NamesBelow<Others, Here['name']>,
      How,
      Weightier<Found, ParentError<Node, Here, Next, NamesBelow<Others, Here['name']>, How>>
    >
  : Tokens extends [infer Last extends Token] ?
    FirstOf<
      UnionKeyError<Node, Last, How['operation']>,
      Weightier<Found, LeafError<Node, Last, How['operation']>>
    >
  : never;

type FirstOf<One, Other> = [One] extends [never] ? Other : One;

type Weightier<Earlier, Later> = FirstOf<
  Exclude<Earlier, `a missing parent would become${string}`>,
  FirstOf<Later, Earlier>
>;

type NamesBelow<Lists, Name> = Lists extends [Name, ...infer Rest] ? Rest : never;

type FirstNames<Lists> = Lists extends [infer Name, ...unknown[]] ? Name : never;

/** Why a write may not take the key `Here` in `Node` and go on with `Next`, or `never`. */
type ParentError<Node, Here extends Token, Next extends Token, Others, How extends Write> = FirstOf<
  FirstOf<LeafError<Node, Here, How['operation']>, UnionParentError<Node, Here, How['operation']>>,
  ChildError<MembersWithKey<Node, Here['name']>, Nullish<Node>, Here, Next, Others, How>
>;

/** What is created under a key must fit each member of a union that has the key. */
type ChildError<Member, IfNew, Here extends Token, Next extends Token, Others, How extends Write> =
  Member extends unknown ?
    NewParentError<
      NextOnWrite<Member | IfNew, Here['name']>,
      HasPattern<ShownName<Here>> extends true ? ParentPhrase<Next> : `'${ShownName<Here>}'`,
      Next,
      FirstNames<Others>,
      How
    >
  : never;

/** Why the parent that the key `Next` would create does not fit, or `never`. */
type NewParentError<
  Parent,
  Subject extends string,
  Next extends Token,
  AlsoWritten,
  How extends Write,
  Candidates = MembersWithKey<Parent, Next['name']>,
> =
  How['operation'] extends TryOperation ? never
  : Anything extends Parent ? never
  : [Nullish<Parent>] extends [never] ? never
  : [Candidates] extends [never] ?
    UnlessOption<
      `${Subject} may be missing, and a new one would not fit every member of the union`,
      How['operation']
    >
  : true extends IsOfCreatedKind<Candidates, Next['key']> ?
    IncompleteError<
      OfCreatedKind<Candidates, Next['key']>,
      Subject,
      Next['name'] | AlsoWritten,
      How['operation']
    >
  : FirstOf<
      IncompleteError<Candidates, Subject, Next['name'] | AlsoWritten, How['operation']>,
      KindError<Next, How['isText']>
    >;

type OfCreatedKind<Container, Key> =
  Container extends unknown ?
    IsOfCreatedKind<Container, Key> extends true ?
      Container
    : never
  : never;

type IncompleteError<Container, Subject extends string, Names, Operation> =
  Operation extends CreateOperation ? never
  : true extends IsComplete<Container, Names> ? never
  : UnlessOption<
      `${Subject} may be missing, and a new one would lack ${LackingKey<Container, Names>}`,
      Operation
    >;

/** A missing parent is created from the spelling of its key, which must fit the declared type. */
type KindError<Next extends Token, IsText> =
  Next['key'] extends number ?
    `a missing parent would become an array; write ${IsText extends true ? `["${Next['key']}"]` : `'${Next['key']}'`} for an object's key`
  : `a missing parent would become an object; write ${IsText extends true ? `[${ShownName<Next>}]` : `the number ${ShownName<Next>}`} for an array's index`;

type LeafError<Node, Here, Operation> =
  'leaf' extends Kind<Exclude<Node, null | undefined>> ?
    UnlessOption<`${ParentPhrase<Here>} may be a primitive or another leaf`, Operation>
  : never;

/** A write that creates nothing stops at a parent that its member lacks, so only the default minds. */
type UnionParentError<Node, Here extends Token, Operation> =
  SomeLack<Node, Here['name']> extends true ?
    UnlessOption<`'${ShownName<Here>}' is only in some members of the union`, Operation>
  : never;

type UnionKeyError<Node, Here extends Token, Operation> =
  Operation extends CreateOperation ? never
  : SomeLack<Node, Here['name']> extends true ?
    Operation extends 'at' ?
      UnionParentError<Node, Here, Operation>
    : `'${ShownName<Here>}' is only in some members of the union; narrow it with has, use tryUpdateIn, or pass { create: true } to add it`
  : never;

/** A problem with its cure, for a write that has no option. */
type UnlessOption<Problem extends string, Operation> =
  Operation extends DefaultOperation ?
    `${Problem}; use ${TryFunction<Operation>}, or { create: false }`
  : never;

type TryFunction<Operation> = Operation extends 'setIn' ? 'trySetIn' : 'trySet';

/** The messages that an option does away with, if they are about a parent. */
export type LiftedByOption = `${string}${'use try' | 'pass { create: '}${string}`;
