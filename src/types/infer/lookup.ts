import type { No, Yes } from '../quirks/switch.js';

/** What one step finds in one member of a union. `Absent` is `undefined` if the key may be absent. */
export interface Lookup<Value, Absent = never> {
  found: Yes;
  read: Value | Absent;
  written: Value;
  /** What it holds once the key is known to exist. */
  present: Value;
  absent: Absent;
}

/** Through an alias, the compiler makes one lookup for each type of value, not one for each key. */
export type RequiredLookup<Value> = Lookup<Value>;

/** The lookup of an optional key, or of an index signature. */
export interface OptionalLookup<Node, Key extends keyof Node> {
  found: Yes;
  read: Node[Key] | undefined;
  written: AssignableValue<Node, Key>;
  present: Required<Node>[Key];
  absent: undefined;
}

/** As in an assignment, `undefined` fits an optional key unless `exactOptionalPropertyTypes` is on. */
export type AssignableValue<Node, Key extends keyof Node> =
  { key: undefined } extends { key?: 0 } ? Node[Key] : Required<Node>[Key];

export interface NotFound {
  found: No;
  read: undefined;
  written: never;
  present: never;
  absent: never;
}

export type AnyLookup = Lookup<unknown, unknown>;

/** The type that may be written to each of some lookups. */
export type FitsLookups<Lookups> =
  SetterOf<Lookups> extends (value: infer Value) => void ? Value : never;

// Parameters intersect when they are inferred from a union of functions.
type SetterOf<Lookups> =
  Lookups extends { found: No } ? never
  : // An `any` would swallow the other types.
    (
      // `IsAny`, written out, because an error about a generic value prints this.
      value: 0 extends 1 & Lookups['written' & keyof Lookups] ? unknown
      : Lookups['written' & keyof Lookups],
    ) => void;
