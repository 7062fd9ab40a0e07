import type ts from 'typescript';
import { typeOf } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { leavesIn, type Leaves } from '../compiler/leaves.js';
import { operationOf, rulesOf } from './operations.js';
import type { PathPlace, Role } from '../places/path-types.js';
import { hasKeys, isGeneric, lookUp, membersOf, textsOf } from '../compiler/schema.js';
import { both, each, type Task } from '../compiler/task.js';

/** What a place asks of a path, beyond that its keys exist. */
export interface Demands {
  readonly role: Role;
  /** Such as `set` or `pick`. It is `get` for a read, and where it is not known. */
  readonly operation: string;
  /** Whether a view refuses every write that has no option. */
  readonly isScopeRefused: boolean;
  /** The type that the path must lead to, or `'unknown'` if that waits for a type parameter. */
  readonly wanted: ts.Type | 'unknown' | undefined;
  readonly leaves: Leaves;
  /** These three are the options of `Paths`. */
  readonly depth: number;
  readonly leavesOnly: boolean;
  readonly moreLeaves: readonly ts.Type[];
}

export function* demandsOf(compiler: Compiler, place: PathPlace): Task<Demands> {
  const [[operation, options], leaves] = yield* both(
    both(operationOf(compiler, place.operations), membersOf(compiler, place.options)),
    leavesIn(compiler, place.library),
  );
  const [depth = [], leavesOnly = [], leaf = []] = yield* each(
    ['depth', 'leavesOnly', 'leaf'],
    function* (name) {
      const { values } = yield* lookUp(compiler, options.filter(hasKeys), name);
      return yield* membersOf(compiler, values);
    },
  );
  return {
    role: place.role,
    operation,
    isScopeRefused: (yield* membersOf(compiler, place.scopeRefusals)).some(hasKeys),
    wanted: yield* wantedBy(compiler, place),
    leaves,
    depth: Number(textsOf(depth).join()) || Infinity,
    leavesOnly: textsOf(leavesOnly).join() === 'true',
    moreLeaves: leaf.filter(hasKeys).map(({ type }) => type),
  };
}

function* wantedBy(compiler: Compiler, { wanted, schemas }: PathPlace): Task<Demands['wanted']> {
  const [bound] = wanted;
  if (!bound) return undefined;
  const type = yield* typeOf(compiler, bound);
  // A union of places may want several things, of which one is enough.
  const isKnown = type && schemas.length === 1 && !(yield* isGeneric(compiler, type));
  return isKnown ? type : 'unknown';
}

export function writes({ operation }: Demands): boolean {
  return rulesOf(operation).writes !== undefined;
}

/** Whether some of the keys that exist are refused. */
export function isSelective(demands: Demands): boolean {
  return writes(demands) || demands.wanted !== undefined || demands.leavesOnly;
}

/** Whether a path through a union may be refused although each of its keys exists. */
export function judgesUnions(demands: Demands): boolean {
  return isSelective(demands) || demands.role === 'allowed';
}
