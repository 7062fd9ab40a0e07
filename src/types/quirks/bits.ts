// The language cannot count a union, and taking its members off one by one costs the square of its
// size. But the members can be made the overloads of one function, and inference lines overloads up
// from the end, repeating the first one where they run out. Held against a ruler of 8 signatures,
// a function with fewer gives the ruler's first two the same type. Rulers that double in length
// thus measure the union in a few steps.
//
//   Bits<'a' | 'b' | 'c'>        // [0, 0]
//   Bits<'a' | 'b' | 'c' | 'd'>  // [0, 0, 0]

/** A tuple as long as the number of strings in a union is in binary: 3 for 4 to 7. At most 13. */
export type Bits<Texts> = [Texts] extends [never] ? [] : CountBits<Overloads<Texts>>;

// Only the inference is wanted, here and in `CountBits`. Checking it would take quadratic time, so the
// check is made to fail at once, on `string` against `number`, and `| object` makes it true again.
type Overloads<Texts> =
  Paired<Texts extends unknown ? (overload: () => Texts) => void : never> extends (
    [number, (overload: infer All) => void] | object
  ) ?
    All
  : never;

// A condition, or those that use it would be decided before their arguments are known.
type Paired<Type> = [Type] extends [unknown] ? [string, Type] : never;

// `Count` grows until a ruler is longer than the list of overloads.
type CountBits<All, Count extends 0[] = [0]> =
  Count['length'] extends keyof Rulers<unknown, unknown> ?
    Paired<All> extends [number, Rulers<infer A, infer B>[Count['length']]] | object ?
      [A, B] extends [B, A] ?
        Count
      : CountBits<All, [...Count, 0]>
    : never
  : Count;

/** For each count of bits, an interface with two to that power of signatures. */
interface Rulers<A, B> {
  1: Last2<A, B>;
  2: Last4<A, B>;
  3: Last8<A, B>;
  4: Last16<A, B>;
  5: Last32<A, B>;
  6: Last64<A, B>;
  7: Last128<A, B>;
  8: Last256<A, B>;
  9: Last512<A, B>;
  10: Last1024<A, B>;
  11: Last2048<A, B>;
  12: Last4096<A, B>;
}

interface Last2<A, B> {
  (): A;
  (): B;
}
interface Last4<A, B> extends Last2<A, B>, Last2<unknown, unknown> {}
interface Last8<A, B> extends Last4<A, B>, Last4<unknown, unknown> {}
interface Last16<A, B> extends Last8<A, B>, Last8<unknown, unknown> {}
interface Last32<A, B> extends Last16<A, B>, Last16<unknown, unknown> {}
interface Last64<A, B> extends Last32<A, B>, Last32<unknown, unknown> {}
interface Last128<A, B> extends Last64<A, B>, Last64<unknown, unknown> {}
interface Last256<A, B> extends Last128<A, B>, Last128<unknown, unknown> {}
interface Last512<A, B> extends Last256<A, B>, Last256<unknown, unknown> {}
interface Last1024<A, B> extends Last512<A, B>, Last512<unknown, unknown> {}
interface Last2048<A, B> extends Last1024<A, B>, Last1024<unknown, unknown> {}
interface Last4096<A, B> extends Last2048<A, B>, Last2048<unknown, unknown> {}
