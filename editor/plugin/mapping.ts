import type { Location } from '../core/compiler/locations.js';

/** Between the compiler's text of a file, which another plugin has generated, and the user's. */
export interface Mapping {
  /** Whether the service below takes the user's positions, as well as giving them. */
  readonly mapsRequests: boolean;
  /** The mapping for completions, where the other plugin passes those on as they are. */
  readonly forCompletions?: Mapping | undefined;
  toUser(location: Location): Location | undefined;
  /** Generated code may hold a text more than once. */
  toProgram(location: Location): Location[];
}

/** `undefined` where the compiler has the user's own text. */
export type MappingOf = (file: string) => Mapping | undefined;

export const UNKNOWN_MAPPING: Mapping = {
  mapsRequests: true,
  toUser: () => undefined,
  toProgram: () => [],
};

/** A plugin above ours maps our answers itself, but drops without a word what it cannot map. */
export function onlyChecking(mapping: Mapping): Mapping {
  return {
    mapsRequests: false,
    forCompletions: mapping.forCompletions,
    toUser: (location) => mapping.toUser(location) && location,
    toProgram: (location) => [location],
  };
}
