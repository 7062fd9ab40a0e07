import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { errorOf } from '../../support/helpers.js';

const { formatPath } = surepath;

describe('formatPath', () => {
  test.each([
    [['a', 0, 'b'], 'a[0].b'],
    [['a', '3'], 'a.3'],
    [['a', '0'], 'a.\\0'],
    [['a.b', 'c[d]', '\\'], 'a\\.b.c\\[d\\].\\\\'],
    [['a', '', 'b'], 'a..b'],
    [['', -1], '[""][-1]'],
    [[1.5], '1\\.5'],
  ])('spells %j', (keys, path) => {
    expect(formatPath(keys)).toBe(path);
  });

  test('refuses what no string spells', () => {
    expect(errorOf(() => formatPath([])).message).toContain('root');
    expect(errorOf(() => formatPath(['a', Symbol()])).message).toContain('symbol');
  });
});
