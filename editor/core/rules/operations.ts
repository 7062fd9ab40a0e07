// The editor's twin of src/types/check/operations.ts.
import { typeOf, type BoundType } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { hasKeys, lookUp, membersOf, textsOf, UNKNOWN_TEXT } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

/** What each of these types gives with no option, with `create: false` and with `create: true`. */
const BY_OPTION = new Map([
  ['InPlaceWith', { none: 'set', false: 'trySet', true: 'create' }],
  ['CopyWith', { none: 'setIn', false: 'trySetIn', true: 'createIn' }],
]);

interface Rules {
  readonly writes?: 'in place' | 'a copy';
  /** The parents that it may create, if that limits its paths. */
  readonly parents?: 'complete' | 'none';
  /** `omit` also removes a required key. */
  readonly removes?: 'optional' | 'any';
}

const RULES = new Map<string, Rules>([
  ['set', { writes: 'in place', parents: 'complete' }],
  ['trySet', { writes: 'in place', parents: 'none' }],
  ['create', { writes: 'in place' }],
  ['unset', { writes: 'in place', removes: 'optional' }],
  ['setIn', { writes: 'a copy', parents: 'complete' }],
  ['trySetIn', { writes: 'a copy', parents: 'none' }],
  ['createIn', { writes: 'a copy' }],
  ['tryUpdateIn', { writes: 'a copy' }],
  ['unsetIn', { writes: 'a copy', removes: 'optional' }],
  ['omit', { removes: 'any' }],
]);

export function rulesOf(operation: string): Rules {
  return RULES.get(operation) ?? {};
}

/** The one operation that some types name, or `get` if it is not known. */
export function* operationOf(compiler: Compiler, bounds: readonly BoundType[]): Task<string> {
  const names = yield* each(bounds, (bound) => namesOf(compiler, bound));
  const [name = UNKNOWN_TEXT, rival] = new Set(names.flat());
  return rival || name === UNKNOWN_TEXT ? 'get' : name;
}

function* namesOf(compiler: Compiler, bound: BoundType): Task<string[]> {
  const type = yield* typeOf(compiler, bound);
  const alias = type && (yield* compiler.aliasOf(type));
  const choices = alias && BY_OPTION.get(alias.symbol.name);
  if (!choices) return textsOf(yield* membersOf(compiler, [{ type, bindings: bound.bindings }]));

  const given = { type: alias.typeArguments[0], bindings: bound.bindings };
  const options = (yield* membersOf(compiler, [given])).filter(hasKeys);
  const { values } = yield* lookUp(compiler, options, 'create');
  const create = textsOf(yield* membersOf(compiler, values));
  if (!create.length || create.includes(UNKNOWN_TEXT)) return [choices.none];
  return [create.includes('false') ? choices.false : choices.true];
}
