import type { AnyPath, SyntaxOptions } from '../core/path/path.js';
import type { OperationsWithOption, SetOperation } from '../types/check/operations.js';
import type { SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { GenericityNow } from '../types/quirks/probe.js';
import type { Unnamed } from '../types/quirks/unnamed.js';

// A path may be fine to read and not to write. The refusal then waits for the accessor's write.

/** The value that an operation takes at a path, or its refusal. */
export type AccessorValue<
  Schema,
  Path extends AnyPath,
  Operation extends SetOperation,
  Syntax extends SyntaxOptions,
  Checked = WritablePath<Schema, Path, Operation, Syntax>,
> =
  // Without the `0`, the compiler would take `Path & Checked` for the path, and TypeScript 7 never ends that walk.
  [Path, 0] extends [Checked, 0] ? SetValue<Schema, Path, Syntax>
  : Extract<Checked, Refusal<unknown>>;

export type IsRefusal<Written> =
  unknown extends Written ? false
  : [Written] extends [never] ? false
  : [Written] extends [Refusal<unknown>] ? true
  : false;

/** One more signature for an accessor's write, which needs the option `create`. */
export type WriteWithOption<Name extends 'set' | 'setIn', Root, Value, Create> =
  [Create] extends [never] ? unknown
  : Unnamed<{
      readonly [_ in Name]: (root: Root, value: Value, options: { create: Create }) => Root;
    }>;

/**
 * The writes of an accessor that need the option `create`, where `Written` and `Copied` refuse those
 * without one. If none is refused, it is `unknown`.
 *
 * @example
 * ```ts
 * type App = { port: number };
 * type Writes = WritesWithOption<App, App, 'port', { separator: '.' }, number, number>; // is unknown
 * ```
 */
export type WritesWithOption<
  Root,
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Written,
  Copied,
> =
  GenericityNow<Written | Copied, Path> extends 'generic' ? unknown
  : (IsRefusal<Written> extends true ?
      WriteWithOption<
        'set',
        Root,
        SetValue<Schema, Path, Syntax>,
        Allowed<Schema, Path, Syntax, OperationsWithOption['set']>
      >
    : unknown) &
      (IsRefusal<Copied> extends true ?
        WriteWithOption<
          'setIn',
          Root,
          SetValue<Schema, Path, Syntax>,
          Allowed<Schema, Path, Syntax, OperationsWithOption['setIn']>
        >
      : unknown);

/** The values of `create` with which a write compiles. */
type Allowed<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  ByCreate extends Record<'false' | 'true', SetOperation>,
> =
  | (IsRefusal<AccessorValue<Schema, Path, ByCreate['false'], Syntax>> extends true ? never : false)
  | (IsRefusal<AccessorValue<Schema, Path, ByCreate['true'], Syntax>> extends true ? never : true);
