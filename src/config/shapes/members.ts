import { parsePointer } from '../../core/convert/parse-pointer.js';
import { isObject } from '../../core/data/container.js';
import { read } from '../../read/step.js';

export type Kind =
  'any' | 'literal' | 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/** One member of the union that a JSON Schema allows. */
export interface Member {
  readonly kind: Kind;
  /** Of a literal. */
  readonly value?: unknown;
  /** The schema of an array or an object, if it says what is inside. */
  readonly node?: object;
}

const BARE: readonly Member[] = [
  { kind: 'any' },
  { kind: 'string' },
  { kind: 'number' },
  { kind: 'integer' },
  { kind: 'boolean' },
  { kind: 'null' },
  { kind: 'array' },
  { kind: 'object' },
];

const CONTENTS = {
  array: ['items', 'prefixItems'],
  object: ['properties', 'additionalProperties', 'patternProperties', 'propertyNames'],
};

export function keyword(node: unknown, name: string): unknown {
  return read(node, [name]);
}

export function listAt(node: unknown, name: string): unknown[] {
  const list = keyword(node, name);
  return Array.isArray(list) ? list : [];
}

/** The function that this returns resolves the unions, intersections and references of a part of `root`. */
export function createMemberReader(root: unknown): (node: unknown) => readonly Member[] {
  const known = new Map<unknown, readonly Member[]>();

  const membersOf = (node: unknown): readonly Member[] => {
    if (!isObject(node)) return node === false ? [] : bare('any');
    const earlier = known.get(node);
    if (earlier) return earlier;
    // A schema that is a member of itself adds nothing by that.
    known.set(node, []);

    const reference = keyword(node, '$ref');
    const unions = [listAt(node, 'anyOf'), listAt(node, 'oneOf')].filter(({ length }) => length);
    const members = intersect([
      ownMembers(node),
      ...(typeof reference === 'string' ? [membersOf(resolve(root, reference))] : []),
      ...unions.map((union) => union.flatMap(membersOf)),
      ...listAt(node, 'allOf').map(membersOf),
    ]);
    known.set(node, members);
    return members;
  };
  return membersOf;
}

function bare(kind: unknown): Member[] {
  return BARE.filter((member) => member.kind === kind);
}

function ownMembers(node: object): Member[] {
  const excluded = keyword(node, 'not');
  if (isObject(excluded) && !Object.keys(excluded).length) return [];
  const literals = Object.hasOwn(node, 'const') ? [keyword(node, 'const')] : listAt(node, 'enum');
  if (literals.length) {
    return literals.flatMap((value) =>
      isObject(value) ? bare('any') : { kind: 'literal', value },
    );
  }

  const described = (['array', 'object'] as const).filter((kind) =>
    CONTENTS[kind].some((name) => Object.hasOwn(node, name)),
  );
  const type = keyword(node, 'type') ?? (described.length ? described : 'any');
  return [type].flat().flatMap((name) => {
    const kind = described.find((each) => each === name);
    return kind ? { kind, node } : bare(name);
  });
}

/** Objects that are intersected all stay, since each brings its keys. */
function intersect(parts: (readonly Member[])[]): readonly Member[] {
  const isInAll = (member: Member): boolean =>
    parts.every((part) => part.includes(member) || part.some((other) => covers(other, member)));
  const constraints = parts.filter((part) => part.length !== 1 || part[0]?.kind !== 'any');
  if (constraints.length < 2) return [...new Set(constraints[0] ?? parts[0])];
  return [...new Set(constraints.flat().filter(isInAll))];
}

function covers(wider: Member, { kind, value, node }: Member): boolean {
  if (wider.kind === 'any') return true;
  if (wider.kind === 'literal') return kind === 'literal' && wider.value === value;
  if (kind === 'literal') {
    return (
      wider.kind === kindOfJson(value) || (wider.kind === 'integer' && Number.isInteger(value))
    );
  }
  if (kind === 'integer' && wider.kind === 'number') return true;
  return wider.kind === kind && Boolean(node ?? !wider.node);
}

export function kindOfJson(value: unknown): string {
  return (
    value === null ? 'null'
    : Array.isArray(value) ? 'array'
    : typeof value
  );
}

/** A reference to another document gives `undefined`, which allows anything. */
function resolve(root: unknown, reference: string): unknown {
  if (!/^#(\/|$)/.test(reference)) return undefined;
  const follow = (pointer: string): unknown => read(root, parsePointer(pointer));
  // Not every library encodes its names as a URL does.
  return follow(reference.slice(1)) ?? follow(decodeURIComponent(reference.slice(1)));
}
