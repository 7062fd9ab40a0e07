// Each way in which today's build may differ from a release. The manual's upgrade steps tell users of them.
import { inspect } from 'node:util';
import { reachedFrom } from '../support/graphs.js';

const isObject = (node) => typeof node === 'object' && node !== null;
const childrenOf = (node) => Reflect.ownKeys(node).map((key) => node[key]);

/** Each object that a pattern passes, with the segment that is looked for in it. */
function stepsOf(node, [segment, ...rest]) {
  if (!isObject(node) || segment === undefined) return [];
  if (segment === '**') {
    return reachedFrom(node)
      .filter(isObject)
      .map((each) => [each, segment]);
  }
  const named = Array.isArray(node) && segment === '-1' ? node.at(-1) : node[segment];
  const next = segment === '*' ? Object.values(node) : [named];
  return [[node, segment], ...next.flatMap((child) => stepsOf(child, rest))];
}

const onWay =
  (isSo, isPattern = () => true) =>
  ({ root, patterns }) =>
    patterns
      .filter(isPattern)
      .flatMap((pattern) => stepsOf(root, pattern.split('.')))
      .some(([node, segment]) => isSo(node, segment));

const hasAnyDepth = (pattern) => pattern.includes('**');
const isCyclic = (node) =>
  !(node instanceof URL) && childrenOf(node).some((child) => reachedFrom(child).includes(node));
const showsItself = (node) =>
  !(node instanceof URL) && Boolean(node.toJSON ?? node[inspect.custom]);
const hasHiddenKey = (node) =>
  !Array.isArray(node) && Object.getOwnPropertyNames(node).length > Object.keys(node).length;
const isHidden = (node, key) => Object.hasOwn(node, key) && !Object.keys(node).includes(key);
const holdsUnlisted = (node) =>
  !Array.isArray(node) &&
  !(node instanceof URL) &&
  Reflect.ownKeys(node).some((key) => isObject(node[key]) && !Object.keys(node).includes(key));

const SHOWN = ['listed', 'json', 'printed'];
const HELD = ['fields', 'classes', 'sharing'];
const RESULT = [...SHOWN, ...HELD, 'keptOfJson'];
const FAILURE = ['reason', 'message'];

export const DIFFERENCES = [
  {
    reason:
      'pick leaves out a list that no * enters. An empty one said that there were no elements.',
    since: ['b11c9c6', '45249b7'],
    functions: ['pick'],
    aspects: RESULT,
    applies: onWay((node, segment) => Array.isArray(node) && segment !== '*'),
  },
  {
    reason:
      'A path without ** changes only its own place. In a cycle it also changed places whose types kept the key.',
    since: ['45249b7'],
    functions: ['omit', 'updateAllIn'],
    aspects: [...RESULT, ...FAILURE],
    applies: onWay(isCyclic, (pattern) => !hasAnyDepth(pattern)),
  },
  {
    reason:
      "A copy's JSON has what toJSON converts, and what only the hook for console.log hides. Those were lost.",
    since: ['45249b7'],
    functions: ['omit', 'updateAllIn', 'pick'],
    aspects: [...SHOWN, 'keptOfJson'],
    applies: onWay(showsItself),
  },
  {
    reason: 'A copy hides what toJSON or the hook for console.log hid. It showed secrets.',
    since: ['b11c9c6'],
    functions: ['omit', 'pick'],
    aspects: SHOWN,
    applies: onWay(showsItself),
  },
  {
    reason: 'A copy keeps the fields that are not enumerable. They were lost.',
    since: ['b11c9c6'],
    functions: ['omit', 'updateAllIn'],
    aspects: HELD,
    applies: onWay(hasHiddenKey),
  },
  {
    reason: 'A hidden field that a path goes through stays hidden. It came to be listed.',
    since: ['b11c9c6'],
    functions: ['omit', 'updateAllIn'],
    aspects: SHOWN,
    applies: onWay((node, key) => hasHiddenKey(node) && (key === '**' || isHidden(node, key))),
  },
  {
    reason: 'The copy of an error is an error. omit lost its message, and updateAllIn refused it.',
    since: ['b11c9c6'],
    functions: ['omit', 'updateAllIn'],
    aspects: [...RESULT, ...FAILURE],
    applies: (call) => call.was.reason === 'unsafe' && onWay((node) => node instanceof Error)(call),
  },
  {
    reason:
      "A refusal to copy an instance names the instance. It named one of the pattern's matches.",
    since: ['b11c9c6'],
    functions: ['updateAllIn'],
    aspects: ['message'],
    applies: ({ was, now }) => [was, now].every(({ message }) => /made by a class/.test(message)),
  },
  {
    reason: '** leaves no way to what it matched. A cycle, a cause or a symbol led to the secret.',
    since: ['b11c9c6'],
    functions: ['omit', 'updateAllIn'],
    aspects: [...RESULT, ...FAILURE],
    applies: onWay((node) => isCyclic(node) || holdsUnlisted(node), hasAnyDepth),
  },
  {
    reason:
      "A key after a wildcard does not match what a value object inherits. A URL was emptied for its 'hash'.",
    since: ['b11c9c6'],
    functions: ['omit', 'pick', 'updateAllIn', 'updateAll', 'unsetAll'],
    aspects: [...RESULT, ...FAILURE, 'input'],
    applies: ({ patterns }) => patterns.some((pattern) => /\*\.hash$/.test(pattern)),
  },
];
