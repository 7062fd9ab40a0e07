import { expect, test } from 'vitest';
import { fromEnv } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const template = { mode: '', rest: 1, db: { host: '' } };

test.each(['VITE_NODE', 'VITE_TEST'])("under a shared prefix, %s is another tool's", (name) => {
  expect(fromEnv(template, { [name]: '1' }, { prefix: 'VITE_' })).toEqual({});
});

test.each([
  ['VITE_MDOE', 'VITE_'],
  ['VITE_MODR', 'VITE_'],
  ['VITE_ODE', 'VITE_'],
  ['VITE_DB__POST', 'VITE_'],
  ['VITE__NODE', 'VITE'],
])('%s is a typo under the prefix %s', (name, prefix) => {
  expect(errorOf(() => fromEnv(template, { [name]: '1' }, { prefix })).message).toContain(
    'did you mean',
  );
});
