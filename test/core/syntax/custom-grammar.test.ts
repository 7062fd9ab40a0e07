import { expect, test } from 'vitest';
import { withSeparator } from 'surepath';

test.each(['a[bc/d]', 'a["bc/d"]', "a['bc/d']"])('a separator in %s is part of the key', (path) => {
  expect(withSeparator('/').get({ a: { 'bc/d': 1 } }, path)).toBe(1);
});
