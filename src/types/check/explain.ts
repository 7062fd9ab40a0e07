import type { AnyPath, IsWide, Keys, SyntaxOptions } from '../../core/path/path.js';
import type { BadPath } from '../quirks/bad-path.js';
import type { NotUnrolled } from '../quirks/not-unrolled.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { Completions, KeysToOffer } from './completions.js';
import type { MissingKeyMessage } from './message.js';
import type { FindMissingKey, TokenKeys, MissingKey } from './missing-key.js';

/** A `BadPath` for each member of `Path` that leads nowhere. */
export type Explain<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      never
    : NotUnrolled<ExplainMissingKey<FindMissingKey<Schema, Tokenize<Path, Syntax>>, Path, Syntax>>
  : never;

export type ExplainMissingKey<At extends MissingKey, Path, Syntax extends SyntaxOptions> =
  Path extends string ? ExplainText<At, Syntax> : ExplainList<At, Syntax>;

type ExplainText<At extends MissingKey, Syntax extends SyntaxOptions> =
  At extends unknown ? BadPath<MissingKeyMessage<At, Syntax, true>, Completions<At, Syntax>>
  : never;

/** In a key list, the error and the completions land on the member that failed. */
type ExplainList<At extends MissingKey, Syntax extends SyntaxOptions> =
  At extends unknown ?
    readonly [
      ...TokenKeys<At['before']>,
      BadPath<MissingKeyMessage<At, Syntax, false>, KeysToOffer<At['node']>>,
      ...Keys,
    ]
  : never;
