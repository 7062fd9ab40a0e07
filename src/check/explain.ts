import type { AnyPath, IsWide, Keys, SyntaxOptions } from '../syntax/path.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { BadPath } from './bad-path.js';
import type { Completions, KeysToOffer } from './completions.js';
import type { Message } from './message.js';
import type { FindMiss, KeysOf, Miss } from './miss.js';

/** A `BadPath` for each member of `Path` that leads nowhere. */
export type Explain<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, IsPattern = false> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ? never
    : Path extends string ? ExplainText<FindMiss<Schema, Tokenize<Path, Syntax>, IsPattern>, Syntax>
    : ExplainList<FindMiss<Schema, Tokenize<Path, Syntax>, IsPattern>, Syntax>
  : never;

type ExplainText<At extends Miss, Syntax extends SyntaxOptions> =
  At extends unknown ? BadPath<Message<At, Syntax, true>, Completions<At, Syntax>> : never;

/** In a key list, the error and the completions land on the member that failed. */
type ExplainList<At extends Miss, Syntax extends SyntaxOptions> =
  At extends unknown ?
    readonly [
      ...KeysOf<At['before']>,
      BadPath<Message<At, Syntax, false>, KeysToOffer<At['node']>>,
      ...Keys,
    ]
  : never;
