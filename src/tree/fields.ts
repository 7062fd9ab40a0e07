import type { SyntaxOptions } from '../syntax/path.js';
import type { Kind } from '../types/kind.js';
import type { Step } from '../types/step.js';
import type { Walk } from '../types/walk.js';
import type { Spellings } from './shape.js';
import type { Frame } from './survey.js';

/** A path with what `get` gives for it. Boxed, because `a.${string}` would absorb `a.b` in a union. */
export interface Field<Path = string, Value = unknown> {
  path: Path;
  value: Value;
}

export type Fields<Schema, Level extends Frame, Syntax extends SyntaxOptions> =
  Level extends unknown ?
    'untyped' extends Kind<Level['node']> ?
      Field<`${Level['prefix']}${string}`>
    : FieldAt<Schema, `${Level['prefix']}${Spellings<Level['node'], Syntax>}`, Syntax>
  : never;

type FieldAt<Schema, Path extends string, Syntax extends SyntaxOptions> =
  Path extends unknown ?
    // Here `string` is the key of a record at the root, not an unknown path.
    Field<Path, (string extends Path ? Step<Schema, Path> : Walk<Schema, Path, Syntax>)['read']>
  : never;
