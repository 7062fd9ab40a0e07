// What `flatten` meets below a value, by the spelling of a key.
import type { Opaque } from '../infer/kind.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { Anything } from '../quirks/anything.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { AllKeys, Gap, HasPlainKeys, Padded } from './container-branches.js';
import type { OwnShape } from './own-shape.js';
import type { Plan } from './listing-options.js';
import type { Entries, Entry } from './entries.js';

/** The members of a value as `flatten` sees them from inside, and `undefined` if it may enter none. */
export type Inside<Held, Leaf> =
  Anything extends Held ? unknown
  : Held extends Leaf ? undefined
  : OwnShape<Held> | (MayBeKept<Held, Leaf> extends true ? undefined : never);

export type Shapes<Within> = Exclude<Within, undefined>;

/** Whether the user's guard may hold for a value whose declared type is wider than the guard's. */
export type MayBeKept<Member, Leaf, Guarded = Exclude<Leaf, Opaque>> =
  [Extract<Guarded, Member>] extends [never] ? false : true;

/** What one key holds, or any of the keys that a pattern stands for. */
export type HeldUnder<Within, Spelt extends string, How extends Plan> =
  Anything extends Within ? unknown
  : HasPlainKeys<Shapes<Within>, How['syntax']> extends true ?
    HasPattern<Spelt> extends true ?
      Padded<Shapes<Within>>[AllKeys<Shapes<Within>> & Spelt] | undefined
    : Padded<Shapes<Within>>[Spelt] | Gap<Within>
  : HasPattern<Spelt> extends true ?
    Overlapping<Entries<Shapes<Within>, How['syntax']>, Spelt> | undefined
  : ValueIn<BySpelling<Shapes<Within>, How['syntax']>, `${Spelt}:`> | Gap<Within>;

type Overlapping<Child, Pattern> =
  Child extends Entry ?
    Child['spelt'] extends Pattern ? Child['value']
    : Pattern extends Child['spelt'] ? Child['value']
    : never
  : never;

type ValueIn<Each, Key> =
  Each extends unknown ?
    Key extends keyof Each ?
      Each[Key]
    : undefined
  : never;

type BySpelling<Shape, Syntax extends SyntaxOptions> =
  Shape extends unknown ? Table<Entries<Shape, Syntax>> : never;

// With the colon, no key is one that the table inherits.
type Table<All extends Entry> = {
  [Child in All as `${Child['spelt']}:`]:
    Child['value'] | (HasPattern<Child['spelt']> extends true ? undefined : never);
};
