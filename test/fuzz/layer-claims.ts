import { accepted, fits, refused, type Claim, type Subject } from './claim.js';
import * as model from './model.js';
import { partsOf } from './schema.js';
import { isGroup, printValue, type Fields } from './values.js';

const OTHER_VALUES: Record<string, unknown> = { number: 8, string: '8', boolean: false };

export function layerClaims({
  random,
  name,
  data,
  root,
  values,
  runtime,
  compare,
}: Subject): Claim[] {
  const [base, other] = values as [Fields, Fields];
  if (!isGroup(base)) return [];
  const thinned = (value: unknown): unknown =>
    isGroup(value) ?
      Object.fromEntries(
        Object.entries(value).flatMap(([key, child]) =>
          random.oneIn(3) ? [] : [[key, thinned(child)]],
        ),
      )
    : value;
  const layer = thinned(other) as Fields;
  const merged = model.merge(base, layer);
  compare(
    'merge gives a wrong result',
    `${printValue(layer)} over ${printValue(base)}`,
    () => runtime.merge(base, layer),
    merged,
  );

  // A variable's name ignores the case, dashes and underscores of a key, so `1` beside `-1` has none.
  const hasOwnName = (key: string, depth: number, keys: string[]): boolean =>
    /^[^A-Z_-]+$/.test(key) && !model.has(base, [...keys.slice(0, depth), `-${key}`]);
  const settings = model
    .flatten(base, (node) => !isGroup(node))
    .filter(({ keys, value }) => (typeof value) in OTHER_VALUES && keys.every(hasOwnName));
  const env = Object.fromEntries(
    settings.map(({ keys, value }) => [
      ['APP', ...keys].join('__').toUpperCase(),
      String(OTHER_VALUES[typeof value]),
    ]),
  );
  compare(
    'fromEnv gives a wrong layer',
    printValue(env),
    () => model.sorted(runtime.fromEnv(base, env, { prefix: 'APP' })),
    model.sorted(
      settings.reduce<unknown>(
        (sum, { keys, value }) => model.set(sum, keys, OTHER_VALUES[typeof value]),
        {},
      ),
    ),
  );

  // An instance has no literal, and what two members of a union make together is a documented gap.
  const parts = partsOf(root);
  if (parts.some((part) => part.kind === 'object' && part.className)) return [];
  // Under a record's key `constructor`, the compiler widens a literal, as it does in an assignment.
  const literal = printValue(layer);
  const given =
    literal.includes('"constructor"') ? `null! as ${printValue(layer, 'Date')}` : literal;
  const call = accepted(`merge(${data}, ${given});`, 'a sound layer is refused');
  const hasUnion = parts.some((part) => part.kind === 'union');
  return [
    call,
    refused(
      `merge(${data}, null! as ${printValue({ ...layer, excess: 1 }, 'Date')});`,
      'an excess key in a layer is accepted',
    ),
    ...(hasUnion ?
      []
    : [accepted(fits(merged, `Partial${name}`), 'a layer breaks the type', call)]),
  ];
}
