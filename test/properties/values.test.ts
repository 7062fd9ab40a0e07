// Whole values and secrets, on graphs with collections, real instances, shared objects and cycles.
import { inspect, isDeepStrictEqual } from 'node:util';
import { AxiosHeaders } from 'axios';
import { Decimal128, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import mongoose from 'mongoose';
import { expect, test } from 'vitest';
import {
  diff,
  fieldName,
  findAll,
  flatten,
  formatPath,
  get,
  omit,
  parsePath,
  paths,
  unflatten,
  withSeparator,
} from 'surepath';
import { attempt, check } from '../support/arbitraries.js';

const Account = mongoose.model(
  'Account',
  new mongoose.Schema({ name: String, token: String }, { _id: false }),
);

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it gets its fields later
class Open {}
class Hiding {
  hash = 'HIDDEN';
  toJSON() {
    const { hash: _, ...shown } = this;
    return shown;
  }
}
class Masked {
  pin = 'UNPRINTED';
  [inspect.custom]() {
    return 'Masked(***)';
  }
}
class Private {
  #token = 'TOKEN';
  id = 1;
  toJSON() {
    return { id: this.id, token: this.#token };
  }
}

const LEAVES = [
  (n) => n,
  (n) => new Date(n),
  (n) => new ObjectId(String(n).repeat(24)),
  (n) => Decimal128.fromString(`1.${n}`),
  (n) => new Decimal(n),
  (n) => dayjs(n),
  (n) => new URL(`https://example.org/${n}`),
  (n) => Uint8Array.of(n),
  (n) => new Headers({ Token: 'TOKEN', n }),
  (n) => new URLSearchParams({ token: 'TOKEN', n }),
  (n) => new AxiosHeaders({ token: 'TOKEN', n: String(n) }),
  (n) => new Account({ name: String(n), token: 'TOKEN' }),
  () => new Private(),
];
const assign = (node, key, child) => (node[key] = child);
const NODES = [
  [() => ({}), assign],
  [() => ({}), assign],
  [() => [], (node, _, child) => node.push(child)],
  [() => new Map(), (node, key, child) => node.set(key, child)],
  [() => new Map(), (node, _, child) => node.set(child, 1)],
  [() => new Set(), (node, _, child) => node.add(child)],
  [() => new Open(), assign],
  [() => new Hiding(), assign],
  [() => new Masked(), assign],
];
const SIZE = 5;

const edge = fc.record({
  key: fc.constantFrom('a', 'b', '*', '0'),
  to: fc.option(fc.nat(SIZE - 1), { freq: 2 }),
  leaf: fc.nat(LEAVES.length - 1),
  n: fc.nat(1),
});
const plans = fc.array(
  fc.record({
    kind: fc.nat(NODES.length - 1),
    hasToken: fc.boolean(),
    edges: fc.array(edge, { maxLength: 3 }),
  }),
  { minLength: SIZE, maxLength: SIZE },
);

function build(plan, { hasCycles }) {
  const nodes = plan.map(({ kind }) => NODES[kind][0]());
  for (const [index, { kind, hasToken, edges }] of plan.entries()) {
    const put = (key, child) => NODES[kind][1](nodes[index], key, child);
    if (hasToken) put('own', { token: 'TOKEN' });
    if (hasToken && NODES[kind][1] === assign) put('token', 'TOKEN');
    for (const { key, to, leaf, n } of edges) {
      put(key, to !== null && (hasCycles || to > index) ? nodes[to] : LEAVES[leaf](n));
    }
  }
  return { root: nodes[0] };
}

const printed = (value) => inspect(value, { depth: 2 * SIZE + 4 });

function jsonOf(value) {
  try {
    return JSON.stringify(value);
  } catch {
    return 'cyclic';
  }
}

test('unflatten(flatten(x)) has the JSON of x', () => {
  check(plans, (plan) => {
    const data = build(plan, { hasCycles: false });
    expect(JSON.parse(jsonOf(unflatten(flatten(data))))).toEqual(JSON.parse(jsonOf(data)));
  });
});

test('diff calls two values equal only if Node does, and two alike builds are equal', () => {
  const seen = new Set();
  check(plans, fc.nat(SIZE - 1), fc.option(edge, { freq: 2 }), (plan, at, other) => {
    const edited =
      other ? plan.with(at, { ...plan[at], edges: [other, ...plan[at].edges.slice(1)] }) : plan;
    // In a set, even plain cycles are compared as values.
    const [before, after] = [plan, edited].map((each) => ({
      value: new Set([build(each, { hasCycles: true })]),
    }));
    const areEqual = !diff(before, after).length;
    seen.add(`${areEqual} ${Boolean(other)}`);
    if (areEqual) expect(isDeepStrictEqual(before, after)).toBe(true);
    // An instance without fields shows nothing of its state.
    else if (!other) expect(printed(before)).toMatch(/Open \{\}|Masked/);
  });
  expect([...seen]).toEqual(expect.arrayContaining(['true false', 'false true']));
});

test('omit with ** shows no secret and nothing hidden, or throws, and leaves the original', () => {
  let removed = 0;
  check(plans, (plan) => {
    const data = build(plan, { hasCycles: true });
    const before = [jsonOf(data), printed(data)];
    const { result, refused } = attempt(() => omit(data, '**.token'));
    expect([jsonOf(data), printed(data)]).toEqual(before);
    if (refused) {
      const hasDocument = plan.some(({ edges }) =>
        edges.some(({ leaf }) => LEAVES[leaf](0) instanceof Account),
      );
      expect([refused, hasDocument]).toEqual(['unsafe', true]);
      return;
    }
    removed += before.join().includes('TOKEN');
    for (const [index, text] of [jsonOf(result), printed(result)].entries()) {
      expect(text).not.toContain('TOKEN');
      if (before[index] === 'cyclic') continue;
      for (const mark of ['HIDDEN', 'UNPRINTED'].filter((each) => text.includes(each))) {
        expect(before[index]).toContain(mark);
      }
    }
  });
  expect(removed).toBeGreaterThan(200);
});

test('a path that the library wrote, as a pattern, matches exactly its own place', () => {
  const key = fc.constantFrom('*', '**', '***', '\\*', '[*]', '*.*', 'a', '0', '', ' *');
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat().map(Symbol),
      tie('group'),
      fc.array(tie('value'), { minLength: 1, maxLength: 2 }),
    ),
  }));
  check(group, (data) => {
    const listed = paths(data);
    const written = [
      ...listed,
      ...findAll(data, '**').map(({ path }) => path),
      ...diff({}, data).map(({ path }) => path),
      ...listed.map(parsePath).flatMap((keys) => [formatPath(keys), fieldName(keys)]),
    ];
    for (const path of written) {
      expect(findAll(data, path).map(({ value }) => value)).toEqual([get(data, path)]);
    }
    for (const bound of [withSeparator('/'), withSeparator(',', { trim: true })]) {
      for (const [path, value] of Object.entries(bound.flatten(data))) {
        expect(bound.getAll(data, path)).toEqual([value]);
      }
    }
  });
});
