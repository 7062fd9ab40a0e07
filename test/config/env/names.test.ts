import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const messageFor = (shape, name) =>
  errorOf(() => fromEnv(shape, { [name]: '1' }, { prefix: 'A' })).message;

test("a hint keeps the case of a record's key that has capitals and small letters", () => {
  const shape = z.object({ hosts: z.record(z.string(), z.object({ port: z.int() })) });
  expect(messageFor(shape, 'A__HOSTS__euWest__PROT')).toContain("'A__HOSTS__euWest__PORT'?");
  expect(messageFor(shape, 'A__HOSTS__eu__PROT')).toContain("'A__HOSTS__EU__PORT'?");
});

test('only a name that ends in _FILE names a file', () => {
  const options = { prefix: 'A', readFile: () => 'read' };
  expect(fromEnv({ key: '' }, { A__KEY_FILE: '/key' }, options)).toEqual({ key: 'read' });
  expect(errorOf(() => fromEnv({ keys: '' }, { A__KEY_FILES: '/key' }, options)).reason).toBe(
    'missing',
  );
});
