// Graphs of all that apps log: instances, errors, `toJSON`, hidden keys and cycles.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { $mobx } from 'mobx';

class Instance {
  describe() {
    return this.note;
  }
}
class Secretive {
  toJSON() {
    return { note: this.note, a: this.a, renamed: this.token };
  }
}
class Converting {
  toJSON() {
    return { note: this.note, token: this.token, hash: '***', link: String(this.link), b: this.b };
  }
}
class Discreet {
  [inspect.custom]() {
    return { note: this.note, b: this.b };
  }
}

export const KINDS = {
  plain: () => ({}),
  bare: () => Object.create(null),
  error: () => new Error('lost'),
  array: () => [],
  instance: () => new Instance(),
  secretive: () => new Secretive(),
  converting: () => new Converting(),
  discreet: () => new Discreet(),
};
const SYMBOL = Symbol('state');
export const KEYS = ['a', 'b', 'cause', SYMBOL];
export const SIZE = 5;

/** Each node has a note and a private value of its own, a URL, perhaps a token, and edges to any nodes. */
export const graphOf = (kinds, options) => plansOf(kinds).map((plans) => build(plans, options));

const plansOf = (kinds) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      hasToken: fc.boolean(),
      edges: fc.array(fc.tuple(fc.constantFrom(...KEYS), fc.nat(SIZE - 1)), { maxLength: 3 }),
    }),
    { minLength: SIZE, maxLength: SIZE },
  );

function build(plans, { hasCycles = true, hasHiddenKeys = true } = {}) {
  const nodes = plans.map(({ kind }) => KINDS[kind]());
  const hide = (node, key, value) =>
    Object.defineProperty(node, key, { value, configurable: true, enumerable: !hasHiddenKeys });
  for (const [id, { hasToken, edges: all }] of plans.entries()) {
    const node = nodes[id];
    const edges = all.filter(([, to]) => hasCycles || to > id);
    if (Array.isArray(node)) node.push(...edges.map(([, to]) => nodes[to]));
    else {
      Object.assign(
        node,
        { note: `<note${id}>`, hash: `<hash${id}>`, link: new URL('a://b') },
        hasToken && { token: `<token${id}>` },
      );
      hide(node, 'hidden', `<hidden${id}>`);
      for (const [key, to] of edges) {
        if (key === 'cause') hide(node, key, nodes[to]);
        else node[key] = nodes[to];
      }
    }
  }
  return { root: nodes[0] };
}

/** Every object and text that own keys lead to. */
export function reachedFrom(root) {
  const reached = new Set([root]);
  for (const node of reached) {
    if (typeof node === 'object' && node && !(node instanceof URL)) {
      for (const key of Reflect.ownKeys(node)) if (key !== $mobx) reached.add(node[key]);
    }
  }
  return [...reached];
}
