import { describe, expect, test } from 'vitest';
import { assertPaths } from 'surepath';
import { errorOf } from '../support/helpers.js';

describe('assertPaths', () => {
  const config = { db: { host: 'secret', port: undefined, user: null } };

  test('passes when every path has a value', () => {
    expect(() => assertPaths(config, ['db.host', ['db', 'user']])).not.toThrow();
  });

  test('lists every path without one', () => {
    const error = errorOf(() => assertPaths(config, ['db.port', 'db.host', 'mail.from']));
    expect(error.message.split('\n')).toEqual([
      '2 paths have no value:',
      expect.stringContaining("'db.port'"),
      expect.stringContaining("'mail.from'"),
    ]);
    expect(error).toMatchObject({ path: 'db.port', reason: 'missing' });
    expect(error.cause.map(({ path }) => path)).toEqual(['db.port', 'mail.from']);
  });

  test('refuses bad paths', () => {
    expect(errorOf(() => assertPaths(config, 'db.host')).reason).toBe('usage');
    expect(errorOf(() => assertPaths(config, ['db.port', 'db['])).reason).toBe('malformed');
  });
});
