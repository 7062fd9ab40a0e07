import type { NotFound } from '../infer/lookup.js';
import type { Step } from '../infer/step.js';
import type { No } from '../quirks/switch.js';
import type { Malformed, Token } from '../../core/syntax/token.js';

/** The token `Here` finds nothing in `Node`, which the tokens `Before` lead to. */
export interface MissingKey<Node = unknown, Here = Token | Malformed, Before = unknown[]> {
  node: Node;
  here: Here;
  before: Before;
}

/** Where a path leads nowhere, or `never`. Valid paths do not pay for this. */
export type FindMissingKey<Node, Tokens, Before extends unknown[] = []> =
  Tokens extends [infer Here extends Token | Malformed, ...infer After] ?
    TokenStep<Node, Here>['found'] extends No ?
      MissingKey<Node, Here, Before>
    : FindMissingKey<TokenStep<Node, Here>['read'], After, [...Before, Here]>
  : never;

export type TokenStep<Node, Here> = Here extends Token ? Step<Node, Here['name']> : NotFound;

/** The text that tokens were read from. */
export type TextOf<Tokens, Done extends string = ''> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    TextOf<After, `${Done}${Here['lead']}${Here['text']}`>
  : Done;

export type TokenKeys<Tokens extends unknown[]> = {
  [Index in keyof Tokens]: Tokens[Index] extends { key: infer Key } ? Key : never;
};
