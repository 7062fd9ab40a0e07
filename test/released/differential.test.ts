// Generated calls on each release and on today's build. Only the listed differences are allowed.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import * as today from 'surepath';
import { issuesOf, SCHEMAS } from '../support/schemas.js';
import { isInHistory, loadRelease, RELEASES } from './builds.js';
import { ARGUMENTS, create, DATA, describeData, outcomeOf } from './calls.js';
import { DIFFERENCES } from './differences.js';
import { ENVIRONMENTS, INPUTS, TEMPLATE } from './environments.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 500);
const COPIES = ['omit', 'pick', 'updateAllIn'];

const callsOf = (name) =>
  fc.sample(
    fc.record({ name: fc.constant(name), data: DATA, rest: fc.tuple(...ARGUMENTS[name]) }),
    {
      seed: 20_261_224,
      numRuns: COPIES.includes(name) ? 10 * RUNS : RUNS,
    },
  );

/** The calls with a difference that nothing allows, shortest first, and the kinds that were needed. */
function compare(commit, release, current, name) {
  const [unexplained, needed] = [[], new Set()];
  for (const call of callsOf(name)) {
    const [was, now] = [release, current].map((library) => outcomeOf(library, call));
    const aspects = Object.keys(was).filter((aspect) => was[aspect] !== now[aspect]);
    if (!aspects.length) continue;
    const root = create(call.data);
    const allowing = DIFFERENCES.filter(
      ({ since, functions, applies }) =>
        since.includes(commit) &&
        functions.includes(name) &&
        applies({ root, patterns: [call.rest[0]].flat(), was, now }),
    );
    for (const aspect of aspects) {
      const kind = allowing.find((each) => each.aspects.includes(aspect));
      if (kind) needed.add(kind);
      else {
        const text = `${name}(${describeData(root)}, ${inspect(call.rest)})`;
        unexplained.push(`${text}\n${aspect} was ${was[aspect]}\n${aspect} now ${now[aspect]}`);
      }
    }
  }
  return { unexplained: unexplained.sort((left, right) => left.length - right.length), needed };
}

describe.each(RELEASES)('the release %s', (commit) => {
  if (!isInHistory(commit)) {
    const why = `Skipped: the commit ${commit} is not here, as in a source archive or a shallow clone. Use a full clone, or run git fetch --unshallow.`;
    test(why, ({ skip }) => {
      console.warn(why);
      skip();
    });
    return;
  }

  let release;
  beforeAll(async () => {
    release = await loadRelease(commit);
  });

  test('has no export that is gone', () => {
    expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(release)));
  });

  test('differs in the listed ways, and in no other', () => {
    const results = Object.keys(ARGUMENTS)
      .filter((name) => name in release)
      .map((name) => compare(commit, release, today, name));
    expect(results.flatMap(({ unexplained }) => unexplained.slice(0, 1))).toEqual([]);
    const unneeded = DIFFERENCES.filter(
      (kind) => kind.since.includes(commit) && !results.some(({ needed }) => needed.has(kind)),
    );
    expect(unneeded.map(({ reason }) => reason)).toEqual([]);
  });

  test.runIf(['45249b7', '9f7a5bd'].includes(commit))(
    'every environment that it took gives the same layer',
    () => {
      let taken = 0;
      for (const [env, options] of fc.sample(ENVIRONMENTS, {
        seed: 20_261_224,
        numRuns: 40 * RUNS,
      })) {
        let layer;
        try {
          layer = release.fromEnv(TEMPLATE, env, options);
        } catch {
          continue;
        }
        if (Object.keys(layer).length) taken++;
        expect([env, options, today.fromEnv(TEMPLATE, env, options)]).toEqual([
          env,
          options,
          layer,
        ]);
      }
      expect(taken).toBeGreaterThan(RUNS);
    },
  );

  describe.runIf(commit === '9f7a5bd').each(SCHEMAS)('with %s', (_, schema) => {
    test.each(Object.keys(INPUTS))(
      '%s gives the same, where the schema took its result',
      (name) => {
        let taken = 0;
        for (const input of fc.sample(INPUTS[name], { seed: 20_261_225, numRuns: 20 * RUNS })) {
          let layer;
          try {
            layer = release[name](schema, ...input);
          } catch {
            continue;
          }
          // Valibot and ArkType take an array for an object, which was no right reading of a form.
          if (issuesOf(schema, layer).length || Array.isArray(layer.db)) continue;
          if (Object.keys(layer).length) taken++;
          expect([input, today[name](schema, ...input)]).toEqual([input, layer]);
        }
        expect(taken).toBeGreaterThan(RUNS);
      },
    );
  });

  test.runIf(commit === 'b11c9c6')(
    'would have caught the named paths of the next release',
    async () => {
      const { unexplained } = compare(commit, release, await loadRelease('45249b7'), 'omit');
      expect(unexplained.length).toBeGreaterThan(0);
    },
  );
});
