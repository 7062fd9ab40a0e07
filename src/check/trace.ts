import type { Keys } from '../syntax/path.js';
import type { Token } from '../syntax/tokens.js';
import type { AnySlot, NoSlot } from '../types/slot.js';
import type { Step } from '../types/step.js';
import type { PatternStep } from '../types/wildcard-step.js';

/** One step of a path: the token `Here`, looked up in `Node`, which `Typed` and `Before` lead to. */
export interface Level<
  Node = unknown,
  Here = { lead: string; text: string },
  Typed = string,
  Before = Keys,
  After = unknown[],
> {
  node: Node;
  here: Here;
  typed: Typed;
  before: Before;
  after: After;
}

export interface Miss<At extends Level = Level> {
  missed: At;
}

/** Every level of a path or, if it leads nowhere, the `Miss` alone. Reads pay for this only on failure. */
export type Trace<
  Node,
  Tokens,
  IsPattern = false,
  Typed extends string = '',
  Before extends Keys = [],
  Levels = never,
> =
  Tokens extends [infer Here extends Level['here'], ...infer After] ?
    Advance<Node, Here, IsPattern> extends infer Slots extends AnySlot ?
      Slots['found'] extends 0 ?
        Miss<Level<Node, Here, Typed, Before, After>>
      : Trace<
          Slots['read'],
          After,
          IsPattern,
          `${Typed}${Here['lead']}${Here['text']}`,
          [...Before, Here extends { key: infer Key extends PropertyKey } ? Key : never],
          Levels | Level<Node, Here, Typed, Before, After>
        >
    : never
  : Levels;

export type Advance<Node, Here, IsPattern> =
  Here extends Token ?
    IsPattern extends true ?
      PatternStep<Node, Here>
    : Step<Node, Here['name']>
  : NoSlot;
