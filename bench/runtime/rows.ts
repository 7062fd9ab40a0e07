// The everyday calls of `pick` and `omit`: the same paths for each row of a list.
import { deepStrictEqual } from 'node:assert';
import { PATH_OMITTERS, PICKERS, type Contender } from './contenders.js';
import { userRows, type Untyped } from './data.js';
import type { Scenario } from './trial.js';

function eachRow(
  contenders: Record<string, Contender>,
  createRows: () => Untyped[],
  call: (operation: Untyped, row: Untyped) => unknown,
  byHand: (row: Untyped) => unknown,
): Scenario {
  return {
    contenders,
    async create(operation) {
      const rows = createRows();
      const run = (): unknown[] => rows.map((row) => call(operation, row));
      const verify = (): void => {
        deepStrictEqual(run(), rows.map(byHand));
        deepStrictEqual(rows.slice(0, 1), createRows().slice(0, 1));
      };
      return { operations: rows.length, run, verify };
    },
  };
}

const users = (): Untyped[] => userRows(3000);

/** One state, and a path that leads past its users. */
function besideUsers(count: number): Scenario {
  return eachRow(
    { surepath: PATH_OMITTERS.surepath as Contender },
    () => Array(100).fill({ session: { id: 1, token: 't' }, users: userRows(count) }),
    (omit, state) => omit(state, 'session.token'),
    (state) => ({ session: { id: 1 }, users: state.users }),
  );
}

export const ROWS: Record<string, Scenario> = {
  "`pick(row, 'id', 'name', 'email')`": eachRow(
    PICKERS,
    users,
    (pick, row) => pick(row, 'id', 'name', 'email'),
    ({ id, name, email }) => ({ id, name, email }),
  ),
  "`pick(row, 'id', 'address.city')`": eachRow(
    PICKERS,
    users,
    (pick, row) => pick(row, 'id', 'address.city'),
    ({ id, address: { city } }) => ({ id, address: { city } }),
  ),
  "`omit(row, 'password', 'role')`": eachRow(
    PATH_OMITTERS,
    users,
    (omit, row) => omit(row, 'password', 'role'),
    ({ password: _password, role: _role, ...rest }) => rest,
  ),
  "`omit(row, 'address.zip')`": eachRow(
    PATH_OMITTERS,
    users,
    (omit, row) => omit(row, 'address.zip'),
    (row) => ({ ...row, address: { street: row.address.street, city: row.address.city } }),
  ),
};

export const BESIDE_USERS: Record<string, Scenario> = {
  '1,000 users': besideUsers(1000),
  '100,000 users': besideUsers(100_000),
};
