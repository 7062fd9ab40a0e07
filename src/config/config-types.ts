import type { Leaf } from '../core/data/leaves.js';
import type { Dynamic } from '../types/check/dynamic.js';
import type { Anything } from '../types/quirks/anything.js';
import type { GenericityNow } from '../types/quirks/probe.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import type { MergedMembers } from './merge/layer-step.js';

/** A Standard Schema whose input is `Schema`, or a template of that type. */
export type ShapeParameter<Schema, Output> = Unnamed<
  | {
      readonly '~standard': {
        readonly types?: { readonly input: Schema; readonly output: Output } | undefined;
      };
    }
  | (Schema & object)
>;

/** What `Output` stays as for a template. */
export type NoOutput = Unnamed<{ readonly '~template': true }>;

/** What `loadConfig` returns. */
export type LoadResult<Schema, Output, Trigger> =
  GenericityNow<Output, Trigger> extends 'generic' ? Output
  : Anything extends Output ? Output
  : [Output] extends [NoOutput] ? Widened<Schema>
  : Output;

/**
 * What `loadConfig` returns for a template. Only a value's kind is checked, so literals are widened,
 * and a place that is only `null` or `undefined` is `unknown`.
 *
 * @example
 * ```ts
 * type Config = Widened<{ level: 'info' }>; // is { level: string }
 * ```
 */
export type Widened<Value> =
  Anything extends Value ? Value
  : [Value] extends [null | undefined] ? unknown
  : WidenedMember<Value>;

type WidenedMember<Value> =
  Value extends string ? string
  : Value extends number ? number
  : Value extends boolean ? boolean
  : Value extends bigint ? bigint
  : Value extends Leaf ? Value
  : Value extends readonly (infer Element)[] ? Widened<Element>[]
  : [MergedMembers<Value>] extends [never] ? Value
  : { -readonly [Key in keyof Value]: Widened<Value[Key]> };

/** The result of `fromEnv` and `fromPairs`, which has a type if a template has a base of its own type. */
export type StepResult<Schema, Output, Base, Trigger> =
  GenericityNow<Schema | Output | Base, Trigger> extends 'generic' ? object & Dynamic
  : Anything extends Schema | Output | Base ? object & Dynamic
  : [Output, Base] extends [NoOutput, Widened<Schema> | Schema] ? Widened<Schema>
  : object & Dynamic;
