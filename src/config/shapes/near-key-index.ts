import { nearKeys } from '../../types/check/near-key.js';

export type NearKeyFinder = (typo: string) => string | undefined;

/**
 * `nearKeys` for many typos, at a cost that does not follow the number of keys. A typo and a key
 * that is near it are equal once each has lost at most one letter, so only such keys are compared.
 */
export function indexNearKeys(keys: readonly string[]): NearKeyFinder {
  const byVariant = new Map<string, number[]>();
  let longest = 0;
  for (const [index, key] of keys.entries()) {
    longest = Math.max(longest, key.length);
    for (const variant of variantsOf(key)) {
      if (!byVariant.get(variant)?.push(index)) byVariant.set(variant, [index]);
    }
  }

  return (typo) => {
    if (typo.length > longest + 1) return undefined;
    const indices = new Set(variantsOf(typo).flatMap((variant) => byVariant.get(variant) ?? []));
    const candidates = [...indices].sort((left, right) => left - right);
    return nearKeys(
      typo,
      candidates.map((index) => keys[index] as string),
    )[0];
  };
}

function variantsOf(key: string): string[] {
  const text = key.toLowerCase();
  return Array.from({ length: text.length + 1 }, (_, at) => text.slice(0, at) + text.slice(at + 1));
}
