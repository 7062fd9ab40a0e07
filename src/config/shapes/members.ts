import { isObject } from '../../core/data/container.js';
import { entriesAt, keyword, listAt } from './keywords.js';
import {
  CONVERTERS_MARK,
  DEFAULT_MARK,
  OPTIONAL_MARK,
  REFUSES_MARK,
  type Converter,
  type Default,
  type Marked,
} from './marks.js';
import { createResolver } from './references.js';
import { STRING_RULES } from './string-rules.js';

const BARE_KINDS = [
  'any',
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'undefined',
  'array',
  'object',
  'bigint',
  // A template's date or other instance, which no text can stand for.
  'instance',
] as const;

export type MemberKind = (typeof BARE_KINDS)[number] | 'literal';

/** One member of the union that a JSON Schema allows. */
export interface Member {
  readonly kind: MemberKind;
  /** Of a literal. */
  readonly value?: unknown;
  /** The schema of an array or an object that says what is inside, or of a string that has rules. */
  readonly node?: object;
  /** The keys that an object must have. */
  readonly required?: readonly unknown[];
  /** What the schema does to a value before it meets this member, the outermost first. */
  readonly converters?: readonly Converter[];
  /** The schemas of the objects that this one is intersected with. */
  readonly alongside?: readonly object[];
  readonly default?: Default | undefined;
  readonly description?: unknown;
}

const BARE: readonly Member[] = /* @__PURE__ */ BARE_KINDS.map((kind) => ({ kind }));

const CONTENTS = {
  array: ['items', 'prefixItems'],
  object: ['properties', 'additionalProperties', 'patternProperties', 'propertyNames'],
};

export type MemberReader = (node: unknown) => readonly Member[];

/** The function that this returns resolves the unions, intersections and references of a part of `root`. */
export function createMemberReader(root: unknown, marked?: Marked): MemberReader {
  const known = new Map<unknown, readonly Member[]>();
  const resolve = createResolver(root);

  const membersOf: MemberReader = (node) => {
    if (!isObject(node)) return node === false ? [] : bare('any');
    const earlier = known.get(node);
    if (earlier) return earlier;
    // A schema that is a member of itself adds nothing by that.
    known.set(node, []);

    const reference = keyword(node, '$ref') ?? keyword(node, '$dynamicRef');
    const unions = [listAt(node, 'anyOf'), listAt(node, 'oneOf')].filter(({ length }) => length);
    const allowed = intersect([
      ownMembers(node),
      ...(typeof reference === 'string' ? [membersOf(resolve(reference))] : []),
      ...unions.map((union) => union.flatMap(membersOf)),
      ...listAt(node, 'allOf').map(membersOf),
    ]);
    const refused = listAt(node, REFUSES_MARK);
    const all = [...allowed, ...absences(node), ...conditionalKeys(node, allowed, membersOf)];
    const members = annotate(
      refused.length ? all.filter(({ kind }) => !refused.includes(kind)) : all,
      node,
      marked,
    );
    known.set(node, members);
    return members;
  };
  return membersOf;
}

/** A type that JSON lacks, such as TypeBox's `symbol`, allows anything. */
function bare(kind: unknown): Member[] {
  return [BARE.find((member) => member.kind === kind) ?? (BARE[0] as Member)];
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

  const has = (name: string): boolean => Object.hasOwn(node, name);
  const described = (['array', 'object'] as const).filter((kind) => CONTENTS[kind].some(has));
  const type = keyword(node, 'type') ?? (described.length ? described : 'any');
  return [type].flat().flatMap((name) => {
    if (name === 'string' && STRING_RULES.some(has)) return { kind: name, node };
    const kind = described.find((each) => each === name);
    return kind ? { kind, node, required: listAt(node, 'required') } : bare(name);
  });
}

/** `nullable` is how OpenAPI and Fastify allow `null`. */
function absences(node: object): Member[] {
  return [
    ...(keyword(node, 'nullable') === true ? bare('null') : []),
    ...(keyword(node, OPTIONAL_MARK) === true ? bare('undefined') : []),
  ];
}

/** The objects that bring the keys of a conditional part. Whether it applies is left to the validator. */
function conditionalKeys(
  node: object,
  allowed: readonly Member[],
  membersOf: MemberReader,
): Member[] {
  const parts = [
    ...['then', 'else'].flatMap((name) => keyword(node, name) ?? []),
    ...['dependentSchemas', 'dependencies'].flatMap((name) =>
      entriesAt(node, name).map(([, part]) => part),
    ),
  ];
  if (!parts.length) return [];
  const required = [...requiredByAll(allowed)];
  return parts
    .flatMap(membersOf)
    .filter((member) => member.kind === 'object' && member.node)
    .map((member) => ({ ...member, required }));
}

/** Passes what a schema says of its whole place on to each member. */
function annotate(members: Member[], node: object, marked: Marked | undefined): Member[] {
  const own = listAt(node, CONVERTERS_MARK).flatMap(
    (number) => marked?.converters[number as number] ?? [],
  );
  const [fallback, description] = [defaultIn(node, marked), keyword(node, 'description')];
  if (!own.length && !fallback && description === undefined) return members;
  return members.map((member) => ({
    ...member,
    converters: [...own, ...(member.converters ?? [])],
    default: fallback ?? member.default,
    description: description ?? member.description,
  }));
}

function defaultIn(node: object, marked: Marked | undefined): Default | undefined {
  const [number, json] = [keyword(node, DEFAULT_MARK), keyword(node, 'default')];
  if (number !== undefined) return marked?.defaults[number as number];
  return json === undefined ? undefined : { read: () => json };
}

/** Objects that are intersected all stay, since each brings its keys. */
export function intersect(parts: (readonly Member[])[]): readonly Member[] {
  const isInAll = (member: Member): boolean =>
    parts.every((part) => part.includes(member) || part.some((other) => covers(other, member)));
  const constraints = parts.filter((part) => part.length !== 1 || part[0]?.kind !== 'any');
  if (constraints.length < 2) return [...new Set(constraints[0] ?? parts[0])];

  const required = constraints.flatMap((part) => [...requiredByAll(part)]);
  // Of a union, it is not known which member's keys hold.
  const alongside = constraints.flatMap(([only, other]) =>
    only?.kind === 'object' && only.node && !other ? only.node : [],
  );
  return [...new Set(constraints.flat().filter(isInAll))].map((member) =>
    member.kind === 'object' && (required.length || alongside.length) ?
      {
        ...member,
        required: [...required, ...(member.required ?? [])],
        alongside: [...alongside, ...(member.alongside ?? [])],
      }
    : member,
  );
}

/** The keys that every object among some members must have. */
export function requiredByAll(members: readonly Member[]): ReadonlySet<unknown> {
  const [first = [], ...others] = members
    .filter(({ kind }) => kind === 'object')
    .map(({ required }) => new Set(required));
  return new Set([...first].filter((key) => others.every((keys) => keys.has(key))));
}

function covers(wider: Member, { kind, value, node }: Member): boolean {
  if (kind === 'literal') return allowsValue(wider, value);
  if (wider.kind === 'any' || (kind === 'integer' && wider.kind === 'number')) return true;
  return wider.kind === kind && Boolean(node ?? !wider.node);
}

/** Whether a value is of a member's kind. What it holds is not looked at. */
export function allowsValue({ kind, value: literal }: Member, value: unknown): boolean {
  if (kind === 'literal') return literal === value;
  return (
    kind === 'any' || kind === kindOfJson(value) || (kind === 'integer' && Number.isInteger(value))
  );
}

export function kindOfJson(value: unknown): string {
  return (
    value === null ? 'null'
    : Array.isArray(value) ? 'array'
    : typeof value
  );
}
