import type { Opaque } from '../core/data/leaves.js';
import type { JsonForm } from '../types/listing/own-part.js';
import type { OwnPartsIn, EnteredParts } from '../types/listing/own-values.js';
import type { DepthOf, AllLeaves, ListingOptions } from '../types/listing/listing-options.js';
import type { ValueBits } from '../types/listing/size-limit.js';
import type { ListLevels } from '../types/listing/levels.js';
import type { Dotted, SyntaxOptions } from '../core/path/path.js';
import type { OnceKnown } from '../types/quirks/once-known.js';
import type { FlatRecord } from './flat-record.js';

interface FlattenOptions extends Partial<SyntaxOptions> {
  leaf?: unknown;
  depth?: number;
}

/**
 * The type that `flatten` returns. A key is optional if its value may be absent. An object or array
 * that may be empty or `null` also has a key of its own. The options are `depth`, and `leaf` for a
 * type to keep whole.
 *
 * @example
 * ```ts
 * type Flat = Flatten<{ db: { port: number; tls?: { on: boolean } } }>; // is { 'db.port': number; 'db.tls.on'?: boolean | undefined }
 * type Top = Flatten<{ db: { port: number } }, { depth: 1 }>; // is { db: { port: number } }
 * ```
 */
export type Flatten<Schema, Options extends FlattenOptions = Dotted> =
  [Schema, Options, FlattenCases<Schema, Options>] extends (
    [infer Known, infer Given extends FlattenOptions, OnceKnown]
  ) ?
    FlattenCases<Known, Given>[Precision<Known, DepthOf<Given>>]
  : never;

// `infer` keeps these from being unrolled where generic code compares one `Flatten` with another,
// which would take millions of instantiations. Their `in out` keeps two different ones apart.
interface FlattenCases<in out Schema, in out Options> {
  exact: ExactFlatten<
    // The root is entered whatever the guard says of it.
    OwnPartsIn<JsonForm<Schema>, Opaque>,
    ListingOptions<
      AllLeaves<Options>,
      DepthOf<Options>,
      Options extends SyntaxOptions ? Options : Dotted,
      ValueBits,
      true
    >
  >;
  vague: Record<string, unknown>;
}

/** A depth of `number`, or a choice of depths, says nothing of the keys. */
type Precision<Schema, Depth, Each = Depth> =
  number extends Depth ? 'vague'
  : [Schema, Each extends unknown ? Exclude<Depth, Each> : never] extends [unknown, never] ? 'exact'
  : 'vague';

type ExactFlatten<Top, How extends ListingOptions> = FlatRecord<
  ListLevels<EnteredParts<Top>, How>,
  Top,
  How
>;
