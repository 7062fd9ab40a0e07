import { isObject } from '../../core/data/container.js';
import { createMemberReader, keyword, listAt, type Kind, type Member } from './members.js';

/** The shape that allows what any of some schemas do, or `undefined` if they allow nothing. */
type Unite = (nodes: readonly unknown[]) => Shape | undefined;

/** One key of a path, and the shape that it leads to. A number is an index. */
export interface ShapeStep {
  readonly key: string | number;
  readonly shape: Shape;
}

/** The keys and kinds at one place. What lies below is read on demand, so recursion is no cost. */
export class Shape {
  readonly literals: readonly unknown[];
  private readonly kinds: ReadonlySet<Kind>;
  private keys: Map<string, Shape> | undefined;
  private entries: [Shape | undefined] | undefined;
  private elements: (Shape | undefined)[] | undefined;

  constructor(
    private readonly members: readonly Member[],
    /** A template knows only its own keys, and says nothing of what a `null` or a date stands for. */
    readonly isTemplate: boolean,
    private readonly unite: Unite,
  ) {
    this.kinds = new Set(members.map(({ kind }) => kind));
    const literals = members.filter(({ kind }) => kind === 'literal');
    this.literals = [...new Set(literals.map(({ value }) => value))];
  }

  allows(kind: Kind): boolean {
    return this.kinds.has(kind);
  }

  /** The keys that are named, in any member. */
  declared(): ReadonlyMap<string, Shape> {
    if (this.keys) return this.keys;
    const nodes = new Map<string, unknown[]>();
    for (const [key, child] of this.nodesOf('object').flatMap(propertiesOf)) {
      if (!nodes.get(key)?.push(child)) nodes.set(key, [child]);
    }
    this.keys = new Map();
    for (const [key, children] of nodes) {
      const shape = key === '__proto__' ? undefined : this.unite(children);
      if (shape) this.keys.set(key, shape);
    }
    return this.keys;
  }

  /** What any other key holds, if this is a record. */
  entry(): Shape | undefined {
    return (this.entries ??= [this.unite(this.nodesOf('object').flatMap(entriesOf))])[0];
  }

  element(index: number): Shape | undefined {
    const elements = this.positions();
    return elements[Math.min(index, elements.length - 1)];
  }

  isTuple(): boolean {
    return this.positions().length > 1;
  }

  /** A tuple's fixed positions, and last what follows them. */
  private positions(): (Shape | undefined)[] {
    if (this.elements) return this.elements;
    const lists = this.nodesOf('array');
    const fixed = Math.max(0, ...lists.map((node) => listAt(node, 'prefixItems').length));
    return (this.elements = Array.from({ length: fixed + 1 }, (_, index) =>
      this.unite(lists.map((node) => listAt(node, 'prefixItems')[index] ?? keyword(node, 'items'))),
    ));
  }

  /** `undefined` stands for a container that may hold anything. */
  private nodesOf(container: 'array' | 'object'): (object | undefined)[] {
    return this.members
      .filter(({ kind }) => kind === container || (kind === 'any' && !this.isTemplate))
      .map(({ node }) => node);
  }
}

function propertiesOf(node: object | undefined): [string, unknown][] {
  const properties = keyword(node, 'properties');
  const entry = keyword(node, 'additionalProperties');
  return [
    ...(isObject(properties) ? Object.entries(properties) : []),
    ...entryNames(node).map((name): [string, unknown] => [String(name), entry]),
  ];
}

/** Without `additionalProperties` a schema allows any key, but most libraries then drop it unseen. */
function entriesOf(node: object | undefined): unknown[] {
  if (!node) return [true];
  if (entryNames(node).length) return [];
  const patterns = keyword(node, 'patternProperties');
  return [
    keyword(node, 'additionalProperties') ?? false,
    ...(isObject(patterns) ? Object.values(patterns) : []),
  ];
}

/** The keys of a record whose keys are an enum. */
function entryNames(node: object | undefined): unknown[] {
  return listAt(keyword(node, 'propertyNames'), 'enum');
}

/** The same members give the same shape, so no input can make a recursive schema's shapes grow in number. */
export function readShape(root: unknown, isTemplate: boolean): Shape | undefined {
  const membersOf = createMemberReader(root);
  const ids = new Map<Member, number>();
  const shapes = new Map<string, Shape>();
  const idOf = (member: Member): number => ids.get(member) ?? ids.set(member, ids.size).size - 1;

  const unite: Unite = (nodes) => {
    const members = [...new Set(nodes.flatMap(membersOf))];
    if (!members.length) return undefined;
    const name = members
      .map(idOf)
      .sort((left, right) => left - right)
      .join();
    const shape = shapes.get(name) ?? new Shape(members, isTemplate, unite);
    shapes.set(name, shape);
    return shape;
  };
  return unite([root]);
}
