import type { Kind } from '../infer/kind.js';
import type { Step } from '../infer/step.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Along, MayHave, NamesOf } from './narrow-along.js';
import type { Declared, Fact, Filed, MarkOf, NarrowedFrom } from './narrow-mark.js';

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
  [Schema] extends [OnceKnown] ? Copies<Schema, Path, Written, Syntax>[Genericity<Schema>] : Schema;

interface Copies<
  in out Schema,
  in out Path extends AnyPath,
  in out Written,
  in out Syntax extends SyntaxOptions,
> {
  concrete: [MarksOf<Schema>] extends [never] ? Schema : Loosened<Schema, Path, Written, Syntax>;
  generic: Schema;
}

type MarksOf<Schema> = Schema extends unknown ? MarkOf<Schema> : never;

type Loosened<Schema, Path extends AnyPath, Written, Syntax extends SyntaxOptions> =
  Schema extends unknown ?
    [MarkOf<Schema>] extends [never] ? Schema
    : Path extends unknown ?
      Renarrowed<
        Schema,
        FactsOf<Schema>,
        AfterWrite<Declared<Schema>, FactsOf<Schema>, NamesOf<Path, Syntax>, Written>
      >
    : never
  : never;

type FactsOf<Schema, Facts = MarkOf<Schema>['facts']> = Facts[keyof Facts];

type Renarrowed<Schema, Before, After> =
  [After] extends [Before] ? Schema
  : (After extends Fact ? (narrowed: [Replayed<Declared<Schema>, After>]) => void : never) extends (
    (narrowed: infer All extends [unknown]) => void
  ) ?
    All[0]
  : never;

type Replayed<Original, Each extends Fact> = Along<Original, Each['names'], Each['ruledOut']> &
  NarrowedFrom<Original, Original, Filed<Each['names'], Each['ruledOut']>>;

type AfterWrite<Node, Each, Target, Written> =
  Each extends Fact ?
    Fact<Surviving<Node, Each['names'], Each['ruledOut'], Target, Written>, Each['ruledOut']>
  : never;

/**
 * The names of a fact that still hold after a write to `Target`. Of `['db', 'host']`, removing
 * `db.port` leaves both; removing `db.host` leaves `['db', MayHave<'host'>]`.
 */
type Surviving<Node, Names, RuledOut, Target, Written> =
  Names extends [infer Name extends PropertyKey, ...infer Rest] ?
    Target extends [infer Aim, ...infer Further] ?
      MayMeet<Node, Name, Aim, [Further, Written] extends [[], []] ? true : false> extends false ?
        Names
      : Further extends [unknown, ...unknown[]] ?
        [Name, ...Surviving<Step<Node, Name>['present'], Rest, RuledOut, Further, Written>]
      : Written extends [Along<Step<Node, Name>['present'], Rest, RuledOut>] ? Names
      : [MayHave<Name>]
    : // A path that is not known may lead anywhere.
      [MayHave<Name>]
  : Extract<Names, unknown[]>;

/** In an array, a count from the end may be any element, and a removal moves the others. */
type MayMeet<Node, Name, Aim, Removes> =
  [Name & Aim] extends [never] ?
    'array' extends Kind<Node> ?
      Aim extends `-${string}` ?
        true
      : Removes
    : false
  : true;
