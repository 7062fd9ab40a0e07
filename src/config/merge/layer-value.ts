/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- It takes a generic mapped type for `{}`. */
import type { Leaf } from '../../core/data/leaves.js';
import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { Anything } from '../../types/quirks/anything.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import type { Token } from '../../core/syntax/token.js';
import type { DeclaredAt, MergedMembers, KeyToken, LayerKeyError } from './layer-step.js';

/**
 * What a layer's value of the type `Given` must be, where the base has a `Node`. Inside an array,
 * which replaces whole, `Whole` is `true` and no key may be left out.
 */
export type LayerValue<Node, Given, Before extends unknown[] = [], Whole = false> =
  Anything extends Node ? unknown
  : Anything extends Given ? Node | undefined
  : Given extends undefined ?
    Whole extends true ?
      Node
    : undefined
  : Given extends Leaf ? Node
  : Given extends List ? LayerList<Node, Given, Before>
  : [MergedMembers<Node>] extends [never] ? Node
  : [MergedMembers<Given>] extends [never] ? Node
  : LayerFields<MergedMembers<Node>, Given, Before, Whole>;

/** Imported JSON has lost its literals, so `string` passes for `'info' | 'debug'`. */
type AsWidened<Node, Given> =
  Anything extends Given ? never
  : | IfGivenWide<Node, Given, string>
    | IfGivenWide<Node, Given, number>
    | IfGivenWide<Node, Given, boolean>;

type IfGivenWide<Node, Given, Wide> =
  [Wide] extends [Given] ?
    [Extract<Node, Wide>] extends [never] ?
      never
    : Wide
  : never;

type LayerList<
  Node,
  Given extends List,
  Before extends unknown[],
  Lists extends List = Extract<Node, List>,
> =
  [Lists] extends [never] ? Node
  : [Lists] extends [never[]] ?
    readonly Refusal<'this list declares no elements, so give it a type or use dynamic()'>[]
  : [IsTuple<Given>, true] extends [true, Lists extends unknown ? IsTuple<Lists> : never] ?
    Readonly<Lists>
  : readonly (
      | LayerValue<Lists[number], Given[number], [...Before, KeyToken<'*', Before>], true>
      | AsWidened<Lists[number], Given[number]>
    )[];

type LayerFields<Node, Given, Before extends unknown[], Whole> = Unnamed<
  {
    [Key in keyof Given]: LayerField<Node, Given[Key], KeyToken<Key, Before>, Before, Whole>;
  } & (Whole extends true ? RequiredKeys<Node> : LayerCompletions<Node>)
>;

type LayerField<Node, Given, Here extends Token, Before extends unknown[], Whole> =
  [LayerKeyError<Node, Here, Before>] extends [never] ?
    | LayerValue<DeclaredAt<Node, Here, Whole>, Given, [...Before, Here], Whole>
    | AsWidened<DeclaredAt<Node, Here>, Given>
  : Refusal<LayerKeyError<Node, Here, Before>>;

type RequiredKeys<Node> = Unnamed<{ [_ in keyof Node]: unknown }>;

/** For an editor to complete. */
type LayerCompletions<Node> = Unnamed<{ [_ in keyof Node]?: unknown }>;
