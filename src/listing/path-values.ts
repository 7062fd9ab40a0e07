import type { SyntaxOptions } from '../path/path.js';
import type { Kind } from '../types/kind.js';
import type { Step } from '../types/step.js';
import type { Walk } from '../types/walk.js';
import type { Entries, Entry } from './spelt-entries.js';
import type { Frame } from './survey-levels.js';

/** A path with what `get` gives for it. Boxed, because `a.${string}` would absorb `a.b` in a union. */
export interface Field<Path = string, Value = unknown> {
  path: Path;
  value: Value;
}

export type Fields<Schema, Level extends Frame, Syntax extends SyntaxOptions> =
  Level extends unknown ?
    'untyped' extends Kind<Level['node']> ?
      Field<`${Level['prefix']}${string}`>
    : FieldAt<
        Schema,
        Level['prefix'],
        Entries<Level['node'], Syntax>,
        Syntax,
        MixedGap<Level['lineage']>
      >
  : never;

/** Where a union has arrays and objects, `get` may find a key that this member is not listed with. */
type MixedGap<Lineage> =
  Lineage extends { node: infer Node } ?
    'array' | 'object' extends Kind<Node> ?
      undefined
    : never
  : never;

type FieldAt<Schema, Prefix extends string, Child, Syntax extends SyntaxOptions, Gap> =
  Child extends Entry ?
    Resolved<
      `${Prefix}${Child['spelt']}`,
      ValueAt<Schema, `${Prefix}${Child['spelt']}`, Syntax> | Gap
    >
  : never;

// Written in place, the value would be worked out again without a type parameter's constraint.
type Resolved<Path, Value> = Field<Path, Value>;

// Here `string` is the key of a record at the root, not an unknown path.
type ValueAt<Schema, Path extends string, Syntax extends SyntaxOptions> = (string extends Path ?
  Step<Schema, Path>
: Walk<Schema, Path, Syntax>)['read'];
