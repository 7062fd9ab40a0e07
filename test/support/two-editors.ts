// Two editors on one list, with an oracle that knows each row by its `who`, which no note can use.
import { isDeepStrictEqual } from 'node:util';
import { ObjectId } from 'bson';
import fc from 'fast-check';
import { applyChanges, diff } from 'surepath';

export const KINDS = {
  id: { idOf: (who) => ({ id: `r${who}` }) },
  ObjectId: { idOf: (who) => ({ _id: new ObjectId(String(who).padStart(24, '0')) }) },
  'a named key': { idOf: (who) => ({ sku: who }), options: { id: 'sku' } },
  none: { idOf: () => ({}) },
};
export const ACTIONS = ['edit', 'insert', 'append', 'remove', 'move'];

const json = (value) => JSON.parse(JSON.stringify(value));
const whoOf = (row) => row.who[0];

function rowOf(kind, who, subs = []) {
  return {
    ...KINDS[kind].idOf(who),
    title: `t${who}`,
    done: false,
    meta: { n: 0 },
    subs,
    who: [who],
  };
}

const step = (action) =>
  fc.record({
    action,
    isNested: fc.boolean(),
    parent: fc.nat(9),
    from: fc.nat(9),
    to: fc.nat(9),
    field: fc.constantFrom('done', 'title', 'meta'),
  });

export const sessions = (first, second) =>
  fc.record({
    sizes: fc.array(fc.integer({ min: 2, max: 3 }), { minLength: 2, maxLength: 4 }),
    steps: fc.tuple(step(first), step(second)),
    isSent: fc.boolean(),
  });

/** An edit by identity, which can be made on any version. It gives `undefined` if its row is gone. */
function planOf(kind, base, { action, isNested, parent, from, to, field }, editor) {
  const owner = isNested ? base.rows[parent % base.rows.length] : undefined;
  const list = owner?.subs ?? base.rows;
  const who = whoOf(list[from % list.length]);
  const added = rowOf(kind, 900 + editor);
  const edited = { done: true, title: `by ${editor}`, meta: { n: editor } }[field];
  const change = (rows) => {
    const row = rows.find((each) => whoOf(each) === who);
    const others = rows.filter((each) => each !== row);
    if (action === 'append') return [...rows, added];
    if (action === 'insert') return rows.toSpliced(to % list.length, 0, added);
    if (action === 'remove') return others;
    if (action === 'move') return row ? others.toSpliced(to % list.length, 0, row) : rows;
    return row && rows.map((each) => (each === row ? { ...row, [field]: edited } : each));
  };
  const make = ({ rows }) => {
    const row = owner && rows.find((each) => whoOf(each) === whoOf(owner));
    const changed = owner ? row && change(row.subs) : change(rows);
    if (!changed || !owner) return changed && { rows: changed };
    return { rows: rows.map((each) => (each === row ? { ...row, subs: changed } : each)) };
  };
  return { action, field, who, owner: owner && whoOf(owner), make };
}

function touch(one, other) {
  const removes = (removal, edit) =>
    removal.action === 'remove' &&
    (edit.owner === removal.who || (edit.action === 'edit' && edit.who === removal.who));
  const isSameList = one.action === other.action && one.owner === other.owner;
  const isSamePlace =
    one.who === other.who && (one.action === 'remove' || one.field === other.field);
  return (
    removes(one, other) ||
    removes(other, one) ||
    (isSameList && (one.action === 'move' || (/edit|remove/.test(one.action) && isSamePlace)))
  );
}

const sorted = (rows) =>
  rows.toSorted((a, b) => whoOf(a) - whoOf(b)).map((row) => ({ ...row, subs: sorted(row.subs) }));
const haveSameRows = (one, other) =>
  other !== undefined && isDeepStrictEqual(sorted(json(one).rows), sorted(json(other).rows));

/** Whether the rows that an editor's list shares with the result stand in the editor's order. */
function keepsOrder(result, { owner }, version) {
  const listIn = ({ rows }) =>
    (owner === undefined ? rows : (rows.find((row) => whoOf(row) === owner)?.subs ?? [])).map(
      whoOf,
    );
  const [found, wanted] = [listIn(result), listIn(version)];
  return isDeepStrictEqual(
    found.filter((who) => wanted.includes(who)),
    wanted.filter((who) => found.includes(who)),
  );
}

/** Saves both edits, repeats each, and undoes the first. Each outcome is right, conflict or wrong. */
export function play(kind, { sizes, steps, isSent }) {
  const { options } = KINDS[kind];
  const base = {
    rows: sizes.map((size, at) =>
      rowOf(
        kind,
        at + 1,
        Array.from({ length: size }, (_, sub) => rowOf(kind, (at + 1) * 10 + sub)),
      ),
    ),
  };
  const plans = steps.map((each, editor) => planOf(kind, base, each, editor + 1));
  const [one, other] = plans;
  // A client has the document as JSON, where the server has an ObjectId.
  const send = isSent ? json : (value) => value;
  const [first, second] = plans.map(({ make }) =>
    send(diff(send(base), send(make(base)), options)),
  );
  const outcome = (object, changes, isRight, revert = false) => {
    try {
      const result = applyChanges(object, changes, { ...options, revert });
      return [isRight(result) ? 'right' : 'wrong', result];
    } catch (error) {
      if (error.reason !== 'conflict') throw error;
      return ['conflict'];
    }
  };

  const saved = applyChanges(base, first, options);
  const touches = touch(one, other);
  const isMoved = (plan, by) => by.action === 'move' && by.owner === plan.owner;
  const [save, both] = outcome(saved, second, (result) => {
    // An edit and the removal of its row must never both land, unless one of them changed nothing.
    const isLost =
      first.length && second.length && !(one.make(other.make(base)) && other.make(saved));
    const expected = second.length ? other.make(saved) : saved;
    const areInOrder = [
      [one, other, second],
      [other, one, first],
    ].every(
      ([plan, rival, { length }]) =>
        (length && isMoved(plan, rival)) || keepsOrder(result, plan, plan.make(base)),
    );
    return !isLost && haveSameRows(result, expected) && areInOrder;
  });
  if (!both) return { touches, save };

  const isUnchanged = (result) => result === both;
  const retries = [first, second].map((changes) => outcome(both, changes, isUnchanged)[0]);
  const isUndone = (result) => touches || haveSameRows(result, other.make(base));
  return { touches, save, retries, undo: outcome(both, first, isUndone, true)[0] };
}
