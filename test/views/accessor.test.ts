import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { createInfo, errorOf } from '../support/helpers.js';

const { accessor } = surepath;

describe('accessor', () => {
  test('reads, writes and copies', () => {
    const name = accessor()('Gen.name');
    const info = createInfo();
    expect(name.path).toBe('Gen.name');
    expect([info, {}].map(name.get)).toEqual(['Genesis', undefined]);
    expect(name.setIn(info, 'copy').Gen.name).toBe('copy');
    expect(info.Gen.name).toBe('Genesis');
    expect(name.set(info, 'G')).toBe(info);
    expect(info.Gen.name).toBe('G');
  });

  test('parses once, when it is made', () => {
    const keys = ['Gen', 'name'];
    const name = accessor()(keys);
    keys.pop();
    expect(name.get(createInfo())).toBe('Genesis');
    expect(errorOf(() => accessor()('a[')).reason).toBe('malformed');
  });
});
