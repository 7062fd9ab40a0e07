// A flat key with a placeholder is a template pattern, and a placeholder also matches dots. With
// `Record<string, { id: string; lead: { id: number } }>`, the pattern `${string}.id` matches
// `red.lead.id` too. So a pattern is followed as the compiler matches it: `${string}` stands for the
// record's values and everything below them, and `id` then finds both the string and the number.
import type { Descendants, Descent } from '../types/infer/descendants.js';
import type { HeldUnder, Inside, Shapes } from '../types/listing/own-values.js';
import type { Plan } from '../types/listing/listing-options.js';
import type { Entries, Entry } from '../types/listing/entries.js';
import type { Anything } from '../types/quirks/anything.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';

/** Every value whose flat key can go on with text that matches `Spelt`. */
export type MatchedUnder<Within, Spelt extends string, How extends Plan> =
  HasPattern<Spelt> extends false ? HeldUnder<Within, Spelt, How>
  : Spelt extends `${number}` ? HeldUnder<Within, Spelt, How> | Decimals<Within, How>
  : Descendants<HeldUnder<Within, Spelt, How>, Flattening<How>> | Tails<Shapes<Within>, How>;

/** `${number}` also matches two keys that read as one number: `0.1`, `0.` and `.1`. */
type Decimals<Within, How extends Plan> = Fractions<
  Inside<HeldUnder<Within, `${number}`, How> | HeldUnder<Within, '', How>, How['leaf']>,
  How
>;

type Fractions<Within, How extends Plan> =
  HeldUnder<Within, `${number}`, How> | HeldUnder<Within, '', How>;

interface Flattening<How extends Plan> extends Descent {
  children: Children<Shapes<Inside<this['nodes'], How['leaf']>>, How>;
}

type Children<Shape, How extends Plan> =
  Anything extends Shape ? unknown
  : Extract<Entries<Shape, How['syntax']>, Entry>['value'] | Tails<Shape, How>;

/** To the compiler, the escaped key `a\.b` looks like a key `b` one level down. */
export type Tails<Shape, How extends Plan> = Tail<
  Entries<Shape, How['syntax']>,
  How['syntax']['separator']
>;

type Tail<Child, Separator extends string> =
  Child extends Entry<`${string}${Separator}${infer Rest}`, infer Value> ?
    Rest extends `${string}${Separator}${string}` ?
      Tail<Entry<Rest, Value>, Separator>
    : Record<Rest, Value>
  : never;
