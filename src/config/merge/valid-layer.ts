import type { Simplify } from 'type-fest';
import type { Leaf } from '../../core/data/leaves.js';
import type { Dynamic, IsAllDynamic } from '../../types/check/dynamic.js';
import type { CheckedFor } from '../../types/check/writable-path.js';
import type { List } from '../../types/infer/array-step.js';
import type { HasPrivateMembers } from '../../types/infer/keys.js';
import type { IsBareObject } from '../../types/infer/kind.js';
import type { Declared } from '../../types/narrow/narrow-mark.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Anything } from '../../types/quirks/anything.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { MergedMembers } from './layer-step.js';
import type { LayerValue } from './layer-value.js';
import type { ExcessKeys } from './excess-keys.js';

/**
 * The parameter type of a layer for `merge`. Any key may be left out, and each one that is there is
 * checked, also in a variable or in imported JSON.
 *
 * @example
 * ```ts
 * const defaults = { db: { host: 'localhost', port: 5432 } };
 *
 * function configure<const Layer>(overrides: ValidLayer<typeof defaults, Layer>) {
 *   return merge(defaults, overrides);
 * }
 * configure({ db: { port: 1 } }); // => { db: { host: 'localhost', port: 1 } }
 * configure({ db: { prot: 1 } }); // error: no key 'prot' in 'db'; did you mean 'port'?
 * ```
 */
export type ValidLayer<Schema, Layer> =
  [Layer] extends [OnceKnown] ? ValidLayerCases<Schema, Layer>[Genericity<Layer>] : Layer;

/**
 * The parameter type of `merge` itself: `ValidLayer`, which also takes a wrapper's optional layer.
 *
 * @example
 * ```ts
 * const layer: ValidOptionalLayer<{ port: number }, { port: 1 }> = { port: 1 };
 * ```
 */
// With `| undefined` beside `ValidLayer`, the compiler would drop members of a layer that is a union.
export type ValidOptionalLayer<Schema, Layer> =
  [Layer] extends [OnceKnown] ? ValidLayerCases<Schema, Layer, true>[Genericity<Layer>] : Layer;

/** A wrapper's `ValidLayer<T, L> | undefined` is inferred whole, so its `L` is found again here. */
type OptionalLayer<Schema, Layer, Trigger> =
  Trigger extends unknown ?
    (Trigger extends unknown ? { layer: Layer } : never) extends (
      { layer: ValidLayer<unknown, infer Inner> | undefined } | object
    ) ?
      ValidLayer<Schema, Inner> | undefined
    : never
  : never;

// Both aliases share this table, or the compiler would infer from one to the other member by member.
interface ValidLayerCases<in out Schema, in out Layer, in out MayBeLeftOut = never> {
  concrete: CheckConcreteLayer<
    AsGroup<Declared<Apparent<Schema, Genericity<Layer>>>, Layer>,
    Layer
  >;
  generic:
    | OptionalLayer<Schema, Layer, MayBeLeftOut>
    | (Layer & CheckedFor<Schema, 'setIn'>)
    | { concrete: never; generic: Partial<Schema> | undefined }[Genericity<Schema>];
}

/** The base is a plain object, so a method does not make an instance of it, as it does further down. */
type AsGroup<Root, Layer> =
  Root extends Leaf | List | Record<string, unknown> ? Root
  : [MergedMembers<Root>, HasPrivateMembers<Root>] extends [never, false] ?
    [Layer] extends [Root] ?
      Root
    : Simplify<Root>
  : Root;

type CheckConcreteLayer<Root, Layer> = WithMessagesFirst<
  ExcessKeys<Root, Exclude<Layer, Dynamic>>,
  CheckLayer<Root, Layer>
>;

type CheckLayer<Root, Layer> =
  // `any`, or not inferred yet.
  unknown extends Layer ? object | null | undefined
  : Layer extends null | undefined ? Layer
  : Layer extends Dynamic ?
    IsAllDynamic<Layer> extends true ?
      Layer
    : Dynamic & CheckConcreteLayer<Root, Omit<Layer, keyof Dynamic>>
  : Layer extends Leaf | List ? Refusal<'a layer is a plain object'>
  : IsBareObject<Layer> extends true ? Refusal<UnknownKeysMessage>
  : Anything extends Root ?
    IfStrict<
      Refusal<'the base is any or unknown, so no key is checked; give it a type, or wrap the layer in dynamic()'>,
      Layer
    >
  : LayerValue<Root, Layer>;

type UnknownKeysMessage =
  'these keys are not known at compile time; wrap the layer in dynamic() to merge unchecked';

/** In a literal, the error lands on the key. Otherwise the whole type is printed, so the message goes first. */
type WithMessagesFirst<Messages, Fields> =
  [Messages] extends [never] ? Fields : Refusal<Messages> & Fields;
