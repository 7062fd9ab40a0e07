import type { AnyPath, IsWide, SyntaxOptions } from '../core/path/path.js';
import type { TokenName } from '../core/syntax/token.js';
import type { Tokenize } from '../core/syntax/tokenize.js';
import type { Enterable, NextOnWrite, Nullish } from '../types/check/new-parent.js';
import type { DefaultOperation } from '../types/check/operations.js';
import type { LiftedByOption } from '../types/check/parent-rules.js';
import type { Get } from '../types/infer/get.js';
import type { Anything } from '../types/quirks/anything.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { GenericityNow } from '../types/quirks/probe.js';
import type { Unnamed } from '../types/quirks/unnamed.js';

// What a write below a view's or an accessor's path has to know about that path, its scope.

/** Marks a scope that may be missing, but that no write creates, such as a row of an array. */
export type NeverCreated = Unnamed<{ readonly '~neverCreated': true }>;

/**
 * Marks a view or an accessor whose value may be missing and is never created, such as a row of an
 * array. For any other it is `unknown`. `Start` is `Schema` as a write meets it.
 *
 * @example
 * ```ts
 * type App = { db: { port: number } };
 * type Mark = ScopeMark<App, App, 'db', { separator: '.' }>; // is unknown
 * ```
 */
export type ScopeMark<
  Schema,
  Start,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Value = Get<Schema, Path, Syntax>,
> =
  GenericityNow<Value, Path> extends 'generic' ? unknown
  : IsNullableContainer<Value> extends false ? unknown
  : IsWide<Path, Syntax> extends true ? unknown
  : [Nullish<EndOfWrite<Start, Tokenize<Path, Syntax>>>] extends [never] ? NeverCreated
  : unknown;

type IsNullableContainer<Value> =
  Anything extends Value ? false
  : [Nullish<Value>] extends [never] ? false
  : [Enterable<Value>] extends [never] ? false
  : true;

type EndOfWrite<Node, Tokens> =
  Tokens extends [infer Here, ...infer After] ?
    EndOfWrite<NextOnWrite<Node, TokenName<Here>>, After>
  : Node;

/** A scope's value as a write meets it, given the view or the accessor that may have the mark. */
export type ScopeOnWrite<Value, Holder> = Holder extends NeverCreated ? NonNullable<Value> : Value;

/** Those of a scope's refusals that hold for an operation. */
export type ScopeRefusalFor<ScopeRefusal, Operation> =
  Operation extends DefaultOperation ? ScopeRefusal
  : Exclude<ScopeRefusal, Refusal<LiftedByOption>>;
