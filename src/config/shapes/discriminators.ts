import { entriesAt } from './keywords.js';
import type { Member } from './members.js';
import type { Shape } from './shape.js';

/** A key whose value tells some members of a union from the others. */
interface Discriminator {
  readonly key: string;
  /** The members that are left by a value, if it rules any out. */
  readonly choose: (value: unknown) => Shape | undefined;
}

/** The values of a key, for each member in which they are all literals. */
type Literals = Map<Member, Set<unknown>>;

const found = /* @__PURE__ */ new WeakMap<Shape, Discriminator[]>();

/** A union's discriminators. The one that most members have comes first. */
function discriminatorsOf(union: Shape): readonly Discriminator[] {
  if (union.members.length < 2) return [];
  const discriminators = found.get(union) ?? findDiscriminators(union);
  found.set(union, discriminators);
  return discriminators;
}

function findDiscriminators(union: Shape): Discriminator[] {
  const byKey = new Map<string, Literals>();
  for (const member of union.members) {
    for (const [key, node] of entriesAt(member.node, 'properties')) {
      const values = literalsOf(union.schema.membersOf(node));
      if (values) byKey.set(key, (byKey.get(key) ?? (new Map() as Literals)).set(member, values));
    }
  }
  return [...byKey]
    .map(([key, literals]) => ({ key, literals, telling: tellingValues(literals) }))
    .filter(({ telling }) => telling.size)
    .sort((one, other) => other.literals.size - one.literals.size)
    .map(({ key, literals, telling }) => {
      const chosen = new Map<unknown, Shape | undefined>();
      const choose = (value: unknown): Shape | undefined => {
        if (telling.has(value) && !chosen.has(value)) {
          const left = union.members.filter((member) => literals.get(member)?.has(value) ?? true);
          chosen.set(value, union.schema.shapeFor(left));
        }
        return chosen.get(value);
      };
      return { key, choose };
    });
}

function literalsOf(members: readonly Member[]): Set<unknown> | undefined {
  const present = members.filter(({ kind }) => kind !== 'undefined');
  return present.every(({ kind }) => kind === 'literal' || kind === 'null') ?
      new Set(present.map(({ kind, value }) => (kind === 'null' ? null : value)))
    : undefined;
}

/** The values that some members have, and others do not. */
function tellingValues(literals: Literals): Set<unknown> {
  const sets = [...literals.values()];
  const all = sets.flatMap((values) => [...values]);
  return new Set(all.filter((value) => sets.some((values) => !values.has(value))));
}

/**
 * A union without the members that its discriminators rule out. `valueOf` gives a key's value, or
 * `undefined`. A value that no member names rules out none.
 */
export function chooseMembers(
  union: Shape,
  valueOf: (key: string, shape: Shape) => unknown,
): Shape {
  for (const { key, choose } of discriminatorsOf(union)) {
    const value = valueOf(key, union);
    const chosen = value === undefined ? undefined : choose(value);
    // What is left may be a union with another discriminator.
    if (chosen) return chooseMembers(chosen, valueOf);
  }
  return union;
}
