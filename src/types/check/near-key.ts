/** The twin of `NearKey`, for keys in which no separator needs an escape. */
export function nearKeys(typo: string, keys: readonly string[]): string[] {
  const typoTests = [
    (key: string) => key.toLowerCase() === typo.toLowerCase(),
    (key: string) => isSwap(...fromFirstDifference(typo, key)),
    // One letter for another is no guess.
    (key: string) =>
      Math.max(typo.length, key.length) > 1 && isOneEdit(...fromFirstDifference(typo, key)),
  ];
  const likeliest = typo ? typoTests.find((test) => keys.some(test)) : undefined;
  return likeliest ? keys.filter(likeliest) : [];
}

function fromFirstDifference(one: string, other: string): [string, string] {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return [one.slice(at), other.slice(at)];
}

function isSwap(typo: string, key: string): boolean {
  return typo.length > 1 && key === typo.charAt(1) + typo.charAt(0) + typo.slice(2);
}

function isOneEdit(typo: string, key: string): boolean {
  return typo.slice(1) === key || typo === key.slice(1) || typo.slice(1) === key.slice(1);
}

/**
 * The keys that `Typo` was probably meant to be, or `never`. The likeliest kind of typo wins.
 *
 * For `nmae`, `OneEdit` keeps the keys that start with `n`, then `nm`, and so on. At each letter it
 * tries the rest with that letter swapped, dropped, replaced or preceded: at `m`, the swap is `name`.
 */
export type NearKey<Typo extends string, Key extends string, Separator extends string> =
  Typo extends '' ? never
  : Lowercase<Typo> extends Lowercase<Key> ? SameButForCase<Key, Lowercase<Typo>>
  : [Key & `${Typo}${Separator}${string}`] extends [never] ?
    Typo extends `${infer _First}${infer Rest}` ?
      Rest extends '' ?
        OneLonger<Key, Typo>
      : OneEdit<Key, Typo>
    : never
  : // The separator inside a key was not escaped.
    Key & `${Typo}${Separator}${string}`;

/** For a typo of one letter, since one letter for another is no guess. */
type OneLonger<Key, Typo extends string> =
  | WithOneMoreChar<Key & `${string}${Typo}`, '', Typo>
  | WithOneMoreChar<Key & `${Typo}${string}`, Typo, ''>;

type SameButForCase<Key extends string, Lower> =
  Key extends unknown ?
    Lowercase<Key> extends Lower ?
      Key
    : never
  : never;

// Intersections sift the keys without visiting each, so the cost follows the typo and not the schema.
type OneEdit<Key, Tail extends string, Head extends string = '', Swapped = never, Edited = never> =
  [Key] extends [never] ?
    [Swapped] extends [never] ?
      Edited
    : Swapped
  : Tail extends `${infer Char}${infer Rest}` ?
    OneEdit<
      Key & `${Head}${Char}${string}`,
      Rest,
      `${Head}${Char}`,
      | Swapped
      | (Rest extends `${infer Next}${infer Last}` ? Key & `${Head}${Next}${Char}${Last}` : never),
      | Edited
      | (Key & `${Head}${Rest}`)
      | WithOneMoreChar<Key & `${Head}${string}${Rest}`, Head, Rest | Tail>
    >
  : OneEdit<never, '', '', Swapped, Edited | WithOneMoreChar<Key, Head, ''>>;

/** The keys that are `Head`, any one character, and `Rest`. */
type WithOneMoreChar<Key, Head extends string, Rest> =
  Key extends `${Head}${infer _Char}${infer After}` ?
    After extends Rest ?
      Key
    : never
  : never;
