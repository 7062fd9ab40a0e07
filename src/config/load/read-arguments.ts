import { misuse } from '../../core/errors/failure.js';
import { nameLevel } from '../../core/errors/wording.js';
import type { Keys } from '../../core/path/path.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import { routeIfWellFormed, withEveryIndex } from '../../flat/pairs.js';
import { Assignments, keysOf, type Assignment } from '../env/assignments.js';
import { didYouMean, followKeys } from '../shapes/follow-keys.js';
import type { Shape } from '../shapes/shape.js';
import { describeAssignment } from './source.js';

/** Finds the setting of each argument such as `'db.port=1'`. */
export function readArguments(args: unknown, root: Shape): Assignments {
  if (!Array.isArray(args) || !args.every((each) => typeof each === 'string')) {
    misuse("The option args is an array of strings such as 'db.port=5433'");
  }
  const grammar = withEveryIndex(DOTTED);
  const assignments = new Assignments(root, describeAssignment);
  const latest = new Map<string, Assignment>();

  for (const [position, word] of args.entries()) {
    const at = word.indexOf('=');
    const route = at < 0 ? undefined : routeIfWellFormed(word.slice(0, at), grammar);
    // A wrong name may be a value that has lost its own, so it is never shown.
    const unplaced = {
      name: '',
      source: `argument ${position + 1}`,
      position,
      steps: [],
      text: word.slice(at + 1),
    };
    if (!route || route.appends) {
      assignments.report(unplaced, 'malformed', () => 'is not of the form path=value');
      continue;
    }
    const steps = followKeys(root, route.keys);
    if (steps.length < route.keys.length) {
      assignments.report(unplaced, 'missing', () => noSetting(root, route.keys, steps.length));
      continue;
    }
    const assignment = { ...unplaced, name: route.path as string, steps };
    // The last argument wins. Two for an array may be meant as two elements, so they must agree.
    if (steps.at(-1)?.shape.allows('array')) assignments.add(assignment);
    else if (assignment.text) latest.set(JSON.stringify(keysOf(assignment)), assignment);
  }
  for (const assignment of latest.values()) assignments.add(assignment);
  return assignments;
}

function noSetting(root: Shape, keys: Keys, known: number): string {
  const where = known ? ` in ${nameLevel(keys.slice(0, known), '.')}` : '';
  return `names no setting${didYouMean(root, keys) || where}`;
}
