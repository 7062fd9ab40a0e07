import type { Key } from './workloads.js';

export interface Library {
  name: string;
  /** Imports or declares `get`, and `set` if the library has types for it. */
  setUp: (depth: number) => string;
  spell: (keys: Key[]) => string;
  /** The type that lists every path of `Schema`. */
  allPaths?: (depth: number) => string;
}

const dotted = (keys: Key[]): string => `'${keys.join('.')}'`;

const bracketed = (keys: Key[]): string => dotted(keys).replace(/\.(\d+)/g, '[$1]');

/** For libraries that ship only types. A depth option is set to the least that the workload needs. */
function fromTypes(
  name: string,
  paths: string,
  value: string,
  options: (depth: number) => string = () => '',
): Library {
  const imported = `import('${name}')`;
  return {
    name,
    spell: name === '@tanstack/form-core' ? bracketed : dotted,
    allPaths: (depth) => `${imported}.${paths}<Schema${options(depth)}>`,
    // Bound to the one schema, so that its paths are listed only once.
    setUp: (depth) =>
      [
        `type AllPaths = ${imported}.${paths}<Schema${options(depth)}>;`,
        `declare function get<P extends AllPaths>(object: Schema, path: P): ${imported}.${value}<Schema, P>;`,
        `declare function set<P extends AllPaths>(object: Schema, path: P, value: ${imported}.${value}<Schema, P>): void;`,
      ].join(' '),
  };
}

export const surepath: Library = {
  name: 'surepath',
  setUp: () => "import { get, set } from 'surepath';",
  spell: dotted,
  allPaths: () => "import('surepath').Paths<Schema>",
};

export const STRING_PATH_PEERS: Library[] = [
  fromTypes('type-fest', 'Paths', 'Get', (depth) => `, { maxRecursionDepth: ${depth - 1} }`),
  fromTypes('react-hook-form', 'FieldPath', 'FieldPathValue'),
  fromTypes('@tanstack/form-core', 'DeepKeys', 'DeepValue'),
  fromTypes('dot-path-value', 'Path', 'PathValue'),
  fromTypes('ts-essentials', 'Paths', 'PathValue', (depth) => `, { depth: ${depth - 1} }`),
  {
    ...fromTypes('@clickbar/dot-diver', 'Path', 'PathValue', (depth) => `, ${depth}`),
    setUp: (depth) =>
      [
        `import type { Path, PathValue } from '@clickbar/dot-diver';`,
        `declare function get<P extends Path<Schema, ${depth}>>(object: Schema, path: P): PathValue<Schema, P, ${depth}>;`,
        `declare function set<P extends Path<Schema, ${depth}>>(object: Schema, path: P, value: PathValue<Schema, P, ${depth}>): void;`,
      ].join(' '),
  },
];

export const remeda: Library = {
  name: 'remeda (separate keys)',
  setUp: () => "import { prop as get } from 'remeda';",
  spell: (keys) => keys.map((key) => JSON.stringify(key)).join(', '),
};

export const plainAccess: Library = {
  name: 'plain ?. (floor)',
  setUp: () => '',
  spell: (keys) => keys.map((key) => `?.[${JSON.stringify(key)}]`).join(''),
};
