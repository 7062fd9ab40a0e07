import { haveSameJson } from '../../core/data/same-json.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import type { Keys } from '../../core/path/path.js';
import { entriesAt, keyword, listAt } from './keywords.js';
import type { Default, Marked } from './marks.js';
import { matches } from './string-rules.js';
import {
  createMemberReader,
  intersect,
  requiredByAll,
  type MemberKind,
  type Member,
  type MemberReader,
} from './members.js';

/** What is known of a schema beside its JSON Schema. */
interface SchemaFacts {
  /** A template knows only its own keys, and says nothing of what a `null` or a date stands for. */
  readonly isTemplate: boolean;
  readonly marked?: Marked;
  /** Whether `additionalProperties: true` stands for keys that are dropped unseen. */
  readonly dropsOtherKeys?: boolean;
  /** For a library whose JSON Schema has no defaults. */
  readonly defaultAt?: (keys: Keys) => Default | undefined;
  /** Whether the `null` that the JSON Schema allows at some keys stands for `undefined`. */
  readonly isNullUndefinedAt?: ((keys: Keys) => boolean) | undefined;
}

/** What all the shapes of one schema share. */
interface SchemaReader extends SchemaFacts {
  readonly membersOf: MemberReader;
  /** The shape that allows what any of some members do, or `undefined` if they allow no value. */
  readonly shapeFor: (members: readonly Member[]) => Shape | undefined;
}

/** One key of a path, and the shape that it leads to. A number is an index. */
export interface ShapeStep {
  readonly key: string | number;
  readonly shape: Shape;
}

/** The keys and kinds at one place. What lies below is read on demand, so recursion is no cost. */
export class Shape {
  readonly isTemplate: boolean;
  readonly literals: readonly unknown[];
  readonly convertsItself: boolean;
  private readonly kinds: ReadonlySet<MemberKind>;
  private keys: Map<string, Shape> | undefined;
  private requiredKeys: ReadonlySet<unknown> | undefined;
  private entries: [Shape | undefined] | undefined;
  private hasPatterns: boolean | undefined;
  private elements: (Shape | undefined)[] | undefined;

  constructor(
    readonly members: readonly Member[],
    readonly schema: SchemaReader,
  ) {
    this.isTemplate = schema.isTemplate;
    this.kinds = new Set(members.map(({ kind }) => kind));
    const literals = members.filter(({ kind }) => kind === 'literal');
    this.literals = [...new Set(literals.map(({ value }) => value))];
    this.convertsItself = members.some(({ converters }) => converters?.length);
  }

  allows(kind: MemberKind): boolean {
    return this.kinds.has(kind);
  }

  /** The keys that are named, in any member. */
  declared(): ReadonlyMap<string, Shape> {
    if (this.keys) return this.keys;
    const byKey = new Map<string, Member[]>();
    for (const { kind, node, alongside } of this.members) {
      for (const [key, child] of kind === 'object' ? propertiesOf(node) : []) {
        const members = this.membersOfKey(key, child, alongside);
        if (!byKey.get(key)?.push(...members)) byKey.set(key, [...members]);
      }
    }
    this.keys = new Map();
    for (const [key, members] of byKey) {
      const shape = isForbiddenKey(key) ? undefined : this.schema.shapeFor(members);
      if (shape) this.keys.set(key, shape);
    }
    return this.keys;
  }

  /** Whether every member that is an object must have a key. */
  requires(key: string): boolean {
    return (this.requiredKeys ??= requiredByAll(this.members)).has(key);
  }

  /** What any other key holds, if this is a record. Given the key, the patterns that it matches decide. */
  entry(key?: string): Shape | undefined {
    const { dropsOtherKeys = false } = this.schema;
    const entriesFor = (name?: string): Shape | undefined =>
      this.unite(this.nodesOf('object').flatMap((node) => entriesOf(node, dropsOtherKeys, name)));
    const [all] = (this.entries ??= [entriesFor()]);
    this.hasPatterns ??= this.members.some(({ node }) => keyword(node, 'patternProperties'));
    return (key !== undefined && this.hasPatterns && entriesFor(key)) || all;
  }

  /** What a key of an object holds, whether it is declared or not. */
  field(key: string): Shape | undefined {
    return this.declared().get(key) ?? this.entry(key);
  }

  element(index: number): Shape | undefined {
    const elements = this.positions();
    return elements[Math.min(index, elements.length - 1)];
  }

  isTuple(): boolean {
    return this.positions().length > 1;
  }

  /** A tuple's fixed positions, and last what follows them. */
  positions(): readonly (Shape | undefined)[] {
    if (this.elements) return this.elements;
    const lists = this.nodesOf('array').map(elementsOf);
    const length = 1 + Math.max(0, ...lists.map(({ fixed }) => fixed.length));
    return (this.elements = Array.from({ length }, (_, index) =>
      this.unite(lists.map(({ fixed, rest }) => fixed[index] ?? rest)),
    ));
  }

  /** `undefined` stands for a container that may hold anything. */
  nodesOf(container: 'array' | 'object'): (object | undefined)[] {
    return this.members
      .filter(({ kind }) => kind === container || (kind === 'any' && !this.isTemplate))
      .map(({ node }) => node);
  }

  /** A key must fit each part of an intersection that has it. Containers only join their keys, so that recursion ends. */
  private membersOfKey(
    key: string,
    child: unknown,
    alongside?: readonly object[],
  ): readonly Member[] {
    const { membersOf } = this.schema;
    if (!alongside) return membersOf(child);
    const others = alongside.flatMap((node) => keyword(keyword(node, 'properties'), key) ?? []);
    const parts = [...new Set([child, ...others])].map(membersOf);
    const withObjects = parts.filter((part) => part.some(({ kind }) => kind === 'object'));
    return withObjects.length > 1 ? withObjects.flat() : intersect(parts);
  }

  private unite(nodes: readonly unknown[]): Shape | undefined {
    return this.schema.shapeFor(nodes.flatMap(this.schema.membersOf));
  }
}

function propertiesOf(node: object | undefined): [string, unknown][] {
  const entry = keyword(node, 'additionalProperties');
  return [
    ...entriesAt(node, 'properties'),
    ...entryNames(node).map((name): [string, unknown] => [String(name), entry]),
  ];
}

/** Without `additionalProperties` a schema allows any key, but most libraries then drop it unseen. */
function entriesOf(node: object | undefined, dropsOtherKeys: boolean, key?: string): unknown[] {
  if (!node) return [true];
  if (entryNames(node).length) return [];
  const additional = keyword(node, 'additionalProperties') ?? false;
  const matched = entriesAt(node, 'patternProperties').flatMap(([pattern, entry]) =>
    key === undefined || matches(pattern, key) ? [entry] : [],
  );
  const isLeftOut =
    (key !== undefined && matched.length > 0) || (dropsOtherKeys && additional === true);
  return isLeftOut ? matched : [additional, ...matched];
}

/** The keys of a record whose keys are an enum. */
function entryNames(node: object | undefined): unknown[] {
  return listAt(keyword(node, 'propertyNames'), 'enum');
}

/** TypeBox and Fastify write a tuple as draft 7 does, with a list under `items`. */
function elementsOf(node: object | undefined): { fixed: unknown[]; rest: unknown } {
  const items = keyword(node, 'items');
  const [fixed, rest] =
    Array.isArray(items) ?
      [items, keyword(node, 'additionalItems')]
    : [listAt(node, 'prefixItems'), items];
  // That is how Effect writes an array that must not be empty.
  const isUniform = rest !== undefined && fixed.every((each) => haveSameJson(each, rest, ''));
  return { fixed: isUniform ? [] : fixed, rest };
}

/** The same members give the same shape, so no input can make a recursive schema's shapes grow in number. */
export function readShape(root: unknown, facts: SchemaFacts): Shape | undefined {
  const ids = new Map<Member, number>();
  const shapes = new Map<string, Shape>();
  const idOf = (member: Member): number => ids.get(member) ?? ids.set(member, ids.size).size - 1;

  const schema: SchemaReader = {
    ...facts,
    membersOf: createMemberReader(root, facts.marked),
    shapeFor(given) {
      const members = [...new Set(given)];
      if (members.every(({ kind }) => kind === 'undefined')) return undefined;
      const name = members
        .map(idOf)
        .sort((left, right) => left - right)
        .join();
      const shape = shapes.get(name) ?? new Shape(members, schema);
      shapes.set(name, shape);
      return shape;
    },
  };
  return schema.shapeFor(schema.membersOf(root));
}
