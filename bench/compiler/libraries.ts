import type { Key } from './workloads.js';

export type Several = 'patch' | 'pick' | 'omit';

export interface Library {
  name: string;
  /** Imports or declares `get`, and `set` if the library has types for it. */
  setUp: (depth: number) => string;
  spell: (keys: Key[]) => string;
  /** The type that lists every path of `Schema`. */
  allPaths?: (depth: number) => string;
  /** Declares `read`, a user's function around `get` that is generic in the object and the path. */
  wrapper?: (depth: number) => string;
  /** Declares `t`, which takes only the paths of `Schema` that lead to a string. */
  translate?: string;
  /** Declares or imports `patch`, `pick` and `omit`, as far as the library has types for them. */
  several?: (depth: number) => Partial<Record<Several, string>>;
}

/** A key such as `${id}` is a placeholder, which needs a template. */
function dotted(keys: Key[]): string {
  const text = keys.join('.');
  return text.includes('${') ? `\`${text}\`` : `'${text}'`;
}

const bracketed = (keys: Key[]): string => dotted(keys).replace(/\.(\d+|\$\{i\})/g, '[$1]');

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
    wrapper: (depth) => {
      const signature = `<T extends object, P extends ${imported}.${paths}<T${options(depth)}> & string>(object: T, path: P): ${imported}.${value}<T, P>`;
      return `declare function get${signature}; function read${signature} { return get(object, path); }`;
    },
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
  wrapper: () =>
    "import { get, type Get, type ValidPath } from 'surepath'; function read<T, const P extends string>(object: T, path: ValidPath<T, P>): Get<T, P> { return get(object, path); }",
  translate:
    "import { toAccessor, type ValidPathTo } from 'surepath'; function t<const P extends string>(key: ValidPathTo<Schema, P, string>): string { return toAccessor(key).get(data); }",
  several: () => ({
    patch: "import { patch } from 'surepath';",
    pick: "import { pick } from 'surepath';",
    omit: "import { omit } from 'surepath';",
  }),
};

const STRING_PATH_PEERS: Library[] = [
  {
    ...fromTypes('type-fest', 'Paths', 'Get', (depth) => `, { maxRecursionDepth: ${depth - 1} }`),
    several: (depth) => {
      const declare = (name: string, result: string): string =>
        `declare function ${name}<P extends import('type-fest').Paths<Schema, { maxRecursionDepth: ${depth - 1} }>>(object: Schema, paths: P[]): import('type-fest').${result}<Schema, P>;`;
      return { pick: declare('pick', 'PickDeep'), omit: declare('omit', 'OmitDeep') };
    },
  },
  {
    ...fromTypes('react-hook-form', 'FieldPath', 'FieldPathValue'),
    translate:
      "declare function t(key: import('react-hook-form').FieldPathByValue<Schema, string>): string;",
  },
  {
    ...fromTypes('@tanstack/form-core', 'DeepKeys', 'DeepValue'),
    translate:
      "declare function t(key: import('@tanstack/form-core').DeepKeysOfType<Schema, string>): string;",
  },
  fromTypes('dot-path-value', 'Path', 'PathValue'),
  fromTypes('ts-essentials', 'Paths', 'PathValue', (depth) => `, { depth: ${depth - 1} }`),
  {
    ...fromTypes('@clickbar/dot-diver', 'Path', 'PathValue', (depth) => `, ${depth}`),
    wrapper: (depth) => {
      const signature = `<T, P extends Path<T, ${depth}> & string>(object: T, path: P): PathValue<T, P, ${depth}>`;
      return `import type { Path, PathValue } from '@clickbar/dot-diver'; declare function get${signature}; function read${signature} { return get(object, path); }`;
    },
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

export const STRING_PATHS: Library[] = [surepath, ...STRING_PATH_PEERS];
