import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { errorOf, runApart, testApart } from '../../support/helpers.js';

describe.each(['patch', 'patchIn'])('%s', (name) => {
  const create = (data, changes) => surepath[name](data, changes, { create: true });

  testApart('integer keys cost memory in proportion', () => {
    // With a slot for each smaller integer, these would take 400 MB.
    const source = `
      import { ${name} } from 'surepath';
      const keys = Array.from({ length: 25_000 }, (_, id) => [\`r\${id}.999\`, \`s\${id}.a\`, \`s\${id}.999\`]);
      const result = ${name}({}, Object.fromEntries(keys.flat().map((key) => [key, 1])));
      console.log(JSON.stringify([Object.keys(result).length, result.s7]));`;
    expect(runApart(source, '--max-old-space-size=128')).toEqual([50_000, { 999: 1, a: 1 }]);
  });

  test('its arrays have at most a million holes', () => {
    const changes = (count) =>
      Object.fromEntries(Array.from({ length: count }, (_, id) => [`r${id}[1000]`, 1]));
    const data = {};
    expect(errorOf(() => create(data, changes(1001))).reason).toBe('limit');
    expect(data).toEqual({});
    expect(Object.keys(create(data, changes(1000)))).toHaveLength(1000);
  });

  const each = (count, entryOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, id) => entryOf(id)));

  test('holes count from the end of an array that exists', () => {
    const lists = () => each(1001, (id) => [`r${id}`, [0]]);
    const changes = (count) => each(count, (id) => [`r${id}[1001]`, 1]);
    expect(errorOf(() => create(lists(), changes(1001))).message).toBe(
      "Path 'r1000.1001' failed: 'r1000' brings the gaps in the patch's arrays to over 1000000",
    );
    expect(create(lists(), changes(1000)).r999).toHaveLength(1002);
  });

  test('an index that is there makes no hole', () => {
    const rows = Array.from({ length: 2000 }, () => ({}));
    const changes = each(2000, (id) => [`rows[${id}].on`, true]);
    expect(surepath[name]({ rows }, changes).rows[1999]).toEqual({ on: true });
  });

  test('a far key leaves no trace in the arrays and objects beside it', () => {
    expect(surepath[name]({}, { 'by.999': 1, 'list.0': 2 })).toStrictEqual({
      by: { 999: 1 },
      list: [2],
    });
  });
});
