import { expect, test } from 'vitest';
import { PathError } from 'surepath';

const details = { reason: 'missing', path: 'a', reached: [] };

test('an error from another copy of the package is an instance', () => {
  const foreign = Object.assign(new Error(), { [Symbol.for('surepath.PathError')]: true });
  expect(foreign instanceof PathError).toBe(true);
  expect(new Error() instanceof PathError).toBe(false);
});

test('a subclass has only its own instances', () => {
  class ConfigError extends PathError {}
  expect(new ConfigError('', details) instanceof ConfigError).toBe(true);
  expect(new PathError('', details) instanceof ConfigError).toBe(false);
});

test('Node prints it under its own name', () => {
  expect(PathError.name).toBe('PathError');
});
