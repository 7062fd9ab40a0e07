import { expect, test } from 'vitest';
import * as surepath from 'surepath';

const { dynamic } = surepath;

test('dynamic changes nothing at run time', () => {
  const keys = ['a'];
  expect(dynamic('a.b')).toBe('a.b');
  expect(dynamic(keys)).toBe(keys);
});
