import { expectType } from 'tsd';
import { fromEnv, fromPairs, merge, type Dynamic } from 'surepath';
import { a, type Config } from '../schemas.js';

const config = a<Config>();

expectType<object & Dynamic>(fromPairs(config, ['db.port=1']));
expectType<Config>(
  merge(config, fromPairs(config, a<Map<string, string>>(), { unknown: 'ignore' })),
);
// @ts-expect-error not a choice
fromPairs(config, [], { unknown: 'drop' });
// @ts-expect-error a query is given as URLSearchParams
fromPairs(config, 'db.port=1');

fromEnv(config, {}, { readFile: (path) => path });
// @ts-expect-error a file is read at once
fromEnv(config, {}, { readFile: async (path) => path });

export const load = <T extends object>(base: T, words: string[]): T =>
  merge(base, fromPairs(base, words));

expectType<object & Dynamic>(fromPairs(config, [], { base: fromEnv(config, {}) }));
fromPairs(config, [], { base: undefined });
// @ts-expect-error a base is an object
fromPairs(config, [], { base: '{}' });
// @ts-expect-error a file that may be empty needs a fallback
fromEnv(config, {}, { base: a<Config | null>() });

export const override = <T extends object>(base: T, words: string[]): T =>
  merge(base, fromPairs(base, words, { base }));
