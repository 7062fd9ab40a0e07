import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCyclic } from '../../../src/wildcards/copies/cycles.js';
import { check } from '../../support/arbitraries.js';

test('finds exactly the nodes that lead back to themselves', () => {
  check(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 }), (edges) => {
    const nodes = Array.from({ length: 7 }, (_, id) => ({ id }));
    const childrenOf = ({ id }) => edges.filter(([from]) => from === id).map(([, to]) => nodes[to]);
    const returns = (node) => {
      const reached = new Set(childrenOf(node));
      for (const each of reached) for (const child of childrenOf(each)) reached.add(child);
      return reached.has(node);
    };
    expect(findCyclic(nodes, childrenOf)).toEqual(new Set(nodes.filter(returns)));
  });
});
