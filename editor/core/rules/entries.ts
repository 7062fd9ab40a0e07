import type ts from 'typescript';
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Bindings } from '../compiler/bindings.js';
import type { Compiler, IndexSignature, PropertyTraits } from '../compiler/compiler.js';
import type { Leaves } from '../compiler/leaves.js';
import { hasKeys, membersOf, textsOf, UNKNOWN_TEXT, type Member } from '../compiler/schema.js';
import { both, type Task } from '../compiler/task.js';

/** What one member of a union has under a key that can be offered. */
export interface Entry {
  /** A number is an index. */
  readonly key: string | number | typeof ANY_KEY;
  readonly kind: 'property' | 'element' | 'position' | 'length' | 'record';
  readonly property?: ts.Symbol;
  /** A property's type is worked out only if it is needed. */
  readonly type?: ts.Type;
  readonly bindings: Bindings;
  readonly isOptional: boolean;
  readonly isMethod?: boolean;
  /** `undefined` if the property itself says. */
  readonly isReadonly?: boolean | undefined;
  /** For a length. */
  readonly array?: ts.Type;
  /** For a record. */
  readonly keyType?: IndexSignature['key'];
}

/** Every object inherits these, and the types do not take a method of that name for data. */
const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));

/** The keys that the types take in one member. An array has `0`, `length` and `*`, and a record `*`. */
export function* entriesOf(compiler: Compiler, leaves: Leaves, member: Member): Task<Entry[]> {
  const { type, structure, bindings } = member;
  const length: Entry = { key: 'length', kind: 'length', array: type, bindings, isOptional: false };
  const elements = (element: ts.Type, isReadonly: boolean): Entry[] => [
    { key: 0, kind: 'element', type: element, bindings, isOptional: true, isReadonly },
    { key: ANY_KEY, kind: 'element', type: element, bindings, isOptional: true, isReadonly },
    length,
  ];

  if (structure.kind === 'array') return elements(structure.element, structure.isReadonly);
  if (structure.kind === 'tuple') {
    const { types, required, isReadonly } = structure;
    const positions = types.map((element, key): Entry => {
      return {
        key,
        kind: 'position',
        type: element,
        bindings,
        isOptional: key >= required,
        isReadonly,
      };
    });
    return [...positions, length];
  }
  if (!hasKeys(member)) return [];

  const [signatures, properties] = yield* both(
    compiler.indexSignaturesOf(type),
    compiler.propertiesOf(type),
  );
  // An interface may extend `Array`.
  const [first] = signatures;
  if (first && leaves.list && (yield* compiler.isAssignable(type, leaves.list))) {
    return elements(first.value, first.isReadonly);
  }
  const record = signatures.map(({ key: keyType, value, isReadonly }): Entry => {
    return {
      key: ANY_KEY,
      kind: 'record',
      type: value,
      bindings,
      isOptional: true,
      isReadonly,
      keyType,
    };
  });
  const declared = yield* propertyEntries(compiler, member, properties);
  return [...(yield* mapped(compiler, member, declared)), ...record];
}

function* propertyEntries(
  compiler: Compiler,
  { bindings }: Member,
  properties: readonly ts.Symbol[],
): Task<Entry[]> {
  const traits = yield* compiler.traitsOf(properties);
  const entries: Entry[] = [];
  for (const [index, property] of properties.entries()) {
    const { isHidden, isOptional, isMethod } = traits[index] as PropertyTraits;
    const { name: key } = property;
    if (isHidden || !key || (INHERITED.has(key) && (yield* isFunction(compiler, property)))) {
      continue;
    }
    entries.push({ key, kind: 'property', property, bindings, isOptional, isMethod });
  }
  return entries;
}

function* isFunction(compiler: Compiler, property: ts.Symbol): Task<boolean> {
  return (yield* compiler.signaturesOf(yield* compiler.typeOfSymbol(property))).length > 0;
}

/** What a `Partial<T>`, a `Pick<T, K>` or their like make of the keys of `T`. */
function* mapped(compiler: Compiler, { mappedBy = [] }: Member, own: Entry[]): Task<Entry[]> {
  let entries = own;
  for (const { name, keys } of [...mappedBy].reverse()) {
    const named = textsOf(yield* membersOf(compiler, [keys]));
    const isKept = ({ key }: Entry): boolean =>
      named.includes(UNKNOWN_TEXT) || named.includes(String(key)) === (name === 'Pick');
    entries =
      name === 'Pick' || name === 'Omit' ? entries.filter(isKept)
      : name === 'Readonly' ? entries.map((entry) => ({ ...entry, isReadonly: true }))
      : entries.map((entry) => ({ ...entry, isOptional: name === 'Partial' }));
  }
  return entries;
}
