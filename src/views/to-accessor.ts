import type { CreateOperation, OperationsWithOption } from '../types/check/operations.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import type { PathForAccessor, PathUse } from '../types/check/path-to.js';
import type { AnyPath, PathArgument } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { createAccessor, type Accessor, type AccessorPath } from './accessor.js';
import type { WriteWithOption } from './accessor-writes.js';

export type AccessorFor<Schema, Value, Use, Path extends AnyPath> =
  Use extends 'set' ? Accessor<Schema, Value | undefined, Value, Value, Path>
  : Use extends 'setIn' ? Accessor<Schema, Value | undefined, never, Value, Path>
  : Use extends OperationsWithOption['set']['false' | 'true'] ?
    Accessor<Schema, Value | undefined, OptionRefusal<Use>, OptionRefusal<Use>, Path> &
      WriteWithOption<'set' | 'setIn', Schema, Value, CreateOf<Use>>
  : Use extends OperationsWithOption['setIn']['false' | 'true'] ?
    Accessor<Schema, Value | undefined, never, OptionRefusal<Use>, Path> &
      WriteWithOption<'setIn', Schema, Value, CreateOf<Use>>
  : Accessor<Schema, Value, never, never, Path>;

type CreateOf<Use> = Use extends CreateOperation ? true : false;

type OptionRefusal<Use> = Unnamed<
  Refusal<`this path was checked for a write with an option; pass { create: ${CreateOf<Use>} }`>
>;

/**
 * Turns a `ValidPathTo` or a `WritablePathTo` into an accessor. The accessor knows the value's
 * type, even inside a generic function.
 *
 * @example
 * ```ts
 * function total<Row, const Path extends string>(rows: Row[], path: ValidPathTo<Row, Path, number>) {
 *   return rows.map(toAccessor(path).get).reduce((sum, value) => sum + value, 0);
 * }
 * total([{ price: { cents: 3 } }, { price: { cents: 4 } }], 'price.cents'); // => 7
 * ```
 */
export function toAccessor<
  Schema,
  const Path extends PathArgument,
  Value,
  Use extends PathUse = 'get',
>(
  path: PathForAccessor<Schema, Path, Value, Use>,
): AccessorFor<Schema, Value, Use, AccessorPath<Path>>;
export function toAccessor(path: AnyPath): unknown {
  return createAccessor(toRoute(path));
}
