// The option `names`, which gives a setting a variable of its own.
import { assertPlain } from '../../core/errors/assert-plain.js';
import { misuse } from '../../core/errors/failure.js';
import { nameLevel, quote } from '../../core/errors/wording.js';
import type { AnyPath } from '../../core/path/path.js';
import { toUncachedRoute } from '../../core/syntax/path-cache.js';
import { optionNamed } from '../../read/options.js';
import { didYouMean, followKeys } from '../shapes/follow-keys.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';

export type OwnNames = ReadonlyMap<string, readonly ShapeStep[]>;

export function ownNamesIn(options: unknown, root: Shape): OwnNames {
  const names = optionNamed(options, 'names') ?? {};
  assertPlain(names, 'the option names');
  return new Map(
    Object.entries(names).map(([name, path]) => {
      const { keys } = toUncachedRoute(path as AnyPath);
      const steps = followKeys(root, keys);
      if (keys.length && steps.length === keys.length) return [name, steps];
      const place = nameLevel(keys, '.');
      return misuse(
        `The option names gives ${quote(name)} to ${place}, which is no setting${didYouMean(root, keys)}`,
      );
    }),
  );
}
