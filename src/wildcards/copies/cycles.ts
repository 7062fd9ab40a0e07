interface Entered<Node> {
  readonly node: Node;
  readonly order: number;
  /** The earliest object that is still open, and that this one leads to. */
  earliest: number;
  readonly children: Node[];
}

/**
 * The objects that lead back to themselves, by Tarjan's algorithm. It has a stack of its own,
 * because the branches that a copy shares may be of any depth.
 */
export function findCyclic<Node extends object>(
  roots: readonly Node[],
  childrenOf: (node: Node) => Node[],
): Set<Node> {
  const cyclic = new Set<Node>();
  const orderOf = new Map<Node, number>();
  const open: Node[] = [];
  const path: Entered<Node>[] = [];

  const enter = (node: Node): void => {
    const order = orderOf.size;
    orderOf.set(node, order);
    open.push(node);
    path.push({ node, order, earliest: Infinity, children: childrenOf(node) });
  };

  const leave = ({ node, order, earliest }: Entered<Node>): void => {
    path.pop();
    if (earliest <= order) cyclic.add(node);
    const parent = path.at(-1);
    if (parent && earliest < order) parent.earliest = Math.min(parent.earliest, earliest);
    else for (const closed of open.splice(open.lastIndexOf(node))) orderOf.set(closed, Infinity);
  };

  for (const root of roots) {
    if (!orderOf.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const child = top.children.pop();
      const order = child && orderOf.get(child);
      if (!child) leave(top);
      else if (order === undefined) enter(child);
      else top.earliest = Math.min(top.earliest, order);
    }
  }
  return cyclic;
}
