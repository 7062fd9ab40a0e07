import type { NameOfKey } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { Step } from '../infer/step.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { NarrowAlong, MayHave, PathNames } from './narrow-along.js';
import type { Declared, Narrowing, NarrowingRecord, MarkOf, NarrowedFrom } from './narrow-mark.js';

/**
 * What a copying write returns: `Schema`, without those narrowings by `has` that the write can
 * undo. `Written` is `[Value]`, or `[]` for a removal.
 *
 * @example
 * ```ts
 * type User = Having<{ nick?: string; age?: number }, 'nick'>;
 * type Gone = Copied<User, 'nick', []>['nick']; // is string | undefined
 * type Kept = Copied<User, 'age', []>['nick']; // is string
 * ```
 */
export type Copied<Schema, Path extends AnyPath, Written, Syntax extends SyntaxOptions = Dotted> =
  // The other branch lets the type that a caller expects shape a literal object.
  [Schema] extends [OnceKnown] ? CopiedCases<Schema, Path, Written, Syntax>[Genericity<Schema>]
  : Schema;

interface CopiedCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Written,
  in out Syntax extends SyntaxOptions,
> {
  concrete: [MarksOf<Schema>] extends [never] ? Schema
  : WithoutUndoneNarrowings<Schema, Path, Written, Syntax>;
  generic: Schema;
}

type MarksOf<Schema> = Schema extends unknown ? MarkOf<Schema> : never;

type WithoutUndoneNarrowings<Schema, Path extends AnyPath, Written, Syntax extends SyntaxOptions> =
  Schema extends unknown ?
    [MarkOf<Schema>] extends [never] ? Schema
    : Path extends unknown ?
      Renarrowed<
        Schema,
        NarrowingsOf<Schema>,
        AfterWrite<Declared<Schema>, NarrowingsOf<Schema>, PathNames<Path, Syntax>, Written>
      >
    : never
  : never;

type NarrowingsOf<Schema, Narrowings = MarkOf<Schema>['narrowings']> = Narrowings[keyof Narrowings];

/** The declared type under the narrowings `After`, or `Schema` itself if none has changed. */
type Renarrowed<Schema, Before, After> =
  [After] extends [Before] ? Schema
  : (
    After extends Narrowing ?
      (narrowed: [NarrowedAgain<Declared<Schema>, After>]) => void
    : never
  ) extends (narrowed: infer All extends [unknown]) => void ?
    All[0]
  : never;

/** The declared type with one narrowing applied and marked. */
type NarrowedAgain<Original, Each extends Narrowing> = NarrowAlong<
  Original,
  Each['names'],
  Each['ruledOut']
> &
  NarrowedFrom<Original, Original, NarrowingRecord<Each['names'], Each['ruledOut']>>;

/** What is left of each narrowing. */
type AfterWrite<Node, Each, Target, Written> =
  Each extends Narrowing ?
    Narrowing<
      SurvivingNames<Node, Each['names'], Each['ruledOut'], Target, Written>,
      Each['ruledOut']
    >
  : never;

/**
 * The names of a narrowing that still hold after a write to `Target`. Of `['db', 'host']`, removing
 * `db.port` leaves both; removing `db.host` leaves `['db', MayHave<'host'>]`.
 */
type SurvivingNames<Node, Names, RuledOut, Target, Written> =
  Names extends [infer Name extends PropertyKey, ...infer Rest] ?
    Target extends [infer TargetName, ...infer Further] ?
      MayBeSameKey<
        Node,
        Name,
        TargetName,
        [Further, Written] extends [[], []] ? true : false
      > extends false ?
        Names
      : Further extends [unknown, ...unknown[]] ?
        [Name, ...SurvivingNames<Step<Node, Name>['present'], Rest, RuledOut, Further, Written>]
      : Written extends [NarrowAlong<Step<Node, Name>['present'], Rest, RuledOut>] ? Names
      : [MayHave<Name>]
    : // A path that is not known may lead anywhere.
      [MayHave<Name>]
  : Extract<Names, unknown[]>;

/** In an array, a count from the end may be any element, and a removal moves the others. */
type MayBeSameKey<Node, Name, TargetName, Removes> =
  [NameOfKey<Name> & NameOfKey<TargetName>] extends [never] ?
    'array' extends Kind<Node> ?
      TargetName extends `-${string}` ?
        true
      : Removes
    : false
  : true;
