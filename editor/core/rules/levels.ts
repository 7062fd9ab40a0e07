import type ts from 'typescript';
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Bindings } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { arrivalBelow, createsParents, permissionFor, type Arrival } from './creation.js';
import { isSelective, judgesUnions, writes, type Demands } from './demands.js';
import { entriesOf, type Entry } from './entries.js';
import { fitOf, isOffered, worstOf, type Fit } from './fit.js';
import { membersOf, type Member } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

/** The containers that a path has reached. Paths that reach the same ones share a level. */
export interface Level {
  readonly containers: readonly Member[];
  /** Numbers for the containers' types. */
  readonly ids: readonly number[];
  /** Whether a read may have found nothing on its way here. */
  readonly mayLack: boolean;
  /** Whether a write may meet a leaf here that it does not replace with a container. */
  readonly hasLeaf: boolean;
  /** Whether a write with no option may have created the container. */
  readonly mayBeNew: boolean;
  /** The keys that each container must have. */
  required?: (readonly string[])[];
  keys?: Map<Entry['key'], Entry[]>;
  offers?: Offer[];
}

/** A key of a level, with what its value's type says. */
export interface Offer {
  readonly key: Entry['key'];
  readonly entries: readonly Entry[];
  readonly fit: Fit;
  readonly below: Level | undefined;
  /** Whether a path can go on where no level is read: into `any`, or a DOM node. */
  readonly leadsOutOfSight: boolean;
  /** Whether the deep search may go this way: the rules for a write through a union are the compiler's to judge. */
  readonly isCertain: boolean;
}

/** The members of a key's type. What is never listed or searched counts as a leaf. */
interface Value {
  readonly members: readonly Member[];
  readonly leadsOutOfSight: boolean;
}

/** Reads levels for one request, each once. */
export class LevelReader {
  /** How many levels have had the types of their keys read, and how many keys those were. */
  readonly spent = { levels: 0, keys: 0 };
  private readonly ids = new Map<ts.Type, number>();
  private readonly levels = new Map<string, Level>();
  private readonly values = new Map<ts.Type, Value>();

  constructor(
    readonly compiler: Compiler,
    readonly demands: Demands,
  ) {}

  idOf(type: ts.Type): number {
    if (!this.ids.has(type)) this.ids.set(type, this.ids.size);
    return this.ids.get(type) as number;
  }

  /** `undefined` if no member is a container. */
  *levelOf(
    members: readonly Member[],
    mayLack: boolean,
    arrival: Arrival,
  ): Task<Level | undefined> {
    const { compiler, demands } = this;
    const containers = members.filter(isContainer);
    const [first] = containers;
    if (!first) return undefined;
    const leaves = members.filter((member) => !isContainer(member));
    const names = writes(demands) ? yield* each(leaves, ({ type }) => compiler.print(type)) : [];
    const nulls = names.filter((name) => name === 'null' || name === 'undefined');
    const mayBeMissing = arrival === 'new' || (arrival === 'key' && nulls.length > 0);
    const creates = createsParents(demands);
    const level = {
      containers,
      ids: containers.map(({ type }) => this.idOf(type)),
      mayLack: isSelective(demands) && (mayLack || leaves.length > 0),
      hasLeaf: names.length > (creates && arrival === 'root' ? 0 : nulls.length),
      // Without `strictNullChecks`, every type takes `undefined`, and the types see nothing missing.
      mayBeNew:
        creates &&
        mayBeMissing &&
        !(yield* compiler.isAssignable(yield* compiler.undefinedType(), first.type)),
    };
    const name = [level.mayLack, level.hasLeaf, level.mayBeNew, ...level.ids].join();
    if (!this.levels.has(name)) this.levels.set(name, level);
    return this.levels.get(name);
  }

  /** Each key that the place takes, and a record's `*`, with its entry in each member. No value's type is read. */
  *keysOf(level: Level): Task<Map<Entry['key'], Entry[]>> {
    if (level.keys) return level.keys;
    const { compiler, demands } = this;
    const all = yield* each(level.containers, (member) =>
      entriesOf(compiler, demands.leaves, member),
    );
    const keys = new Map<Entry['key'], Entry[]>();
    for (const entry of all
      .flat()
      .filter((each) => each.kind === 'record' || isOffered(each, demands))) {
      if (!keys.get(entry.key)?.push(entry)) keys.set(entry.key, [entry]);
    }
    return (level.keys = keys);
  }

  *offersOf(level: Level): Task<Offer[]> {
    if (level.offers) return level.offers;
    const keys = yield* this.keysOf(level);
    this.spent.levels++;
    this.spent.keys += keys.size;
    const valueOf = yield* this.valuesOf([...keys.values()].flat());

    return (level.offers = yield* each([...keys], ([key, entries]) =>
      this.offerOf(level, key, entries, [...new Set(entries.flatMap(valueOf))]),
    ));
  }

  private *offerOf(level: Level, key: Entry['key'], entries: Entry[], held: Value[]): Task<Offer> {
    const { compiler, demands } = this;
    const values = held.flatMap(({ members }) => members);
    const isInAll = entries.length >= level.containers.length;
    const isOptional = !isInAll || entries.some((entry) => entry.isOptional);
    const mayLack = level.mayLack || isOptional;
    const { toEnd, toPass } = yield* permissionFor(compiler, demands, level, key);
    if (toPass === 'no') {
      return { key, entries, fit: 'no', below: undefined, leadsOutOfSight: false, isCertain: true };
    }
    const below = yield* this.levelOf(values, mayLack, arrivalBelow(level, isOptional));
    const fit =
      isSelective(demands) ?
        yield* fitOf(compiler, demands, entries, { values, mayLack, isLeaf: !below })
      : 'yes';
    const isCertain =
      !judgesUnions(demands) ||
      (toPass === 'yes' && held.length <= 1 && !level.hasLeaf && !meansSeveralThings(level, key));
    const leadsOutOfSight = held.some((each) => each.leadsOutOfSight);
    return { key, entries, fit: worstOf([fit, toEnd]), below, leadsOutOfSight, isCertain };
  }

  /** Looks at each type among some entries once. The function that this gives has an entry's value, if it needs one. */
  private *valuesOf(entries: readonly Entry[]): Task<(entry: Entry) => Value | []> {
    // A method's type is dear, and leads nowhere.
    const needed = entries.filter(({ isMethod }) => !isMethod || this.demands.wanted);
    const declared = needed.filter(({ property }) => property);
    const found = yield* this.compiler.typesOf(
      declared.map(({ property }) => property as ts.Symbol),
    );
    const types = new Map(needed.map((entry) => [entry, entry.type]));
    for (const [index, entry] of declared.entries()) types.set(entry, found[index]);

    const fresh = new Map<ts.Type, Bindings>();
    for (const [{ bindings }, type] of types) {
      if (type && !this.values.has(type)) fresh.set(type, bindings);
    }
    yield* each([...fresh], ([type, bindings]) => this.readValue(type, bindings));
    return (entry) => this.values.get(types.get(entry) as ts.Type) ?? [];
  }

  private *readValue(type: ts.Type, bindings: Bindings): Task<void> {
    const { compiler, demands } = this;
    const entered = yield* membersOf(compiler, [{ type, bindings }], demands.leaves.leaf);
    let members = entered;
    for (const leaf of entered.some(isContainer) ?
      [demands.leaves.opaque, ...demands.moreLeaves]
    : []) {
      members = yield* membersOf(compiler, members, leaf);
    }
    const isOpaque = members.filter(isContainer).length < entered.filter(isContainer).length;
    const leadsOutOfSight =
      (isOpaque && demands.role !== 'member') ||
      members.some(({ structure }) => structure.kind === 'open');
    // Another level may have read it meanwhile.
    if (!this.values.has(type)) this.values.set(type, { members, leadsOutOfSight });
  }
}

/** A key may also be a record's in another member, or past a tuple's end, and `*` may match declared keys too. */
function meansSeveralThings({ containers, keys }: Level, key: Entry['key']): boolean {
  const isRecord = !!keys?.get(ANY_KEY)?.some(({ kind }) => kind === 'record');
  if (key === ANY_KEY) return containers.length > 1 || (isRecord && keys?.size !== 1);
  return containers.length > 1 && (isRecord || typeof key === 'number');
}

function isContainer({ structure: { kind } }: Member): boolean {
  return kind === 'object' || kind === 'intersection' || kind === 'array' || kind === 'tuple';
}
