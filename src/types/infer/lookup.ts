import type { No, Yes } from '../quirks/switch.js';

/** What one step finds in one member of a union. `Gap` is `undefined` if the key may be absent. */
export interface Slot<Value, Gap = never> {
  found: Yes;
  read: Value | Gap;
  written: Value;
  /** What it holds once the key is known to exist. */
  present: Value;
  gap: Gap;
}

/** Through an alias, the compiler makes one slot for each type of value, not one for each key. */
export type SureSlot<Value> = Slot<Value>;

export interface OptionalSlot<Node, Key extends keyof Node> {
  found: Yes;
  read: Node[Key] | undefined;
  written: Assignable<Node, Key>;
  present: Required<Node>[Key];
  gap: undefined;
}

/** As in an assignment, `undefined` fits an optional key unless `exactOptionalPropertyTypes` is on. */
export type Assignable<Node, Key extends keyof Node> =
  { key: undefined } extends { key?: 0 } ? Node[Key] : Required<Node>[Key];

export interface NoSlot {
  found: No;
  read: undefined;
  written: never;
  present: never;
  gap: never;
}

export type AnySlot = Slot<unknown, unknown>;

/** The type that may be written to each of some slots. */
export type FitsSlots<Slots> = Sink<Slots> extends (value: infer Value) => void ? Value : never;

// Parameters intersect when they are inferred from a union of functions.
type Sink<Slots> =
  Slots extends { found: No } ? never
  : // An `any` would swallow the other types.
    (
      value: 0 extends 1 & Slots['written' & keyof Slots] ? unknown
      : Slots['written' & keyof Slots],
    ) => void;
