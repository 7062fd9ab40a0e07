// A record with branded keys must behave like one with strings, wherever the key has the brand.
import { accepted, type Claim } from './claim.js';
import type { Random } from './random.js';

interface Level {
  type: (inside: string) => string;
  /** `Key` is the type of a record's keys. */
  key: string;
  text: string;
  pattern: string;
}

const plain = (type: Level['type']): Level => ({ type, key: "'a'", text: 'a', pattern: 'a' });
const record = (type: Level['type']): Level => ({ type, key: 'Key', text: '${Key}', pattern: '*' });

const RECORDS = [
  record((inside) => `Record<Key, ${inside}>`),
  record((inside) => `Readonly<Record<Key, ${inside}>>`),
  record((inside) => `(Record<Key, ${inside} | null> | undefined)`),
];

const LEVELS = [
  ...RECORDS,
  plain((inside) => `{ a: ${inside}; b: 1 }`),
  plain((inside) => `{ a?: ${inside}; b: 1 }`),
  plain((inside) => `({ a: ${inside} } | { b: 1 })`),
];

export function brandClaims(random: Random, name: string): Claim[] {
  const some = (): Level[] => random.several(0, 2, () => random.pick(LEVELS));
  const object = plain((inside) => `{ a: ${inside}; b: 1 }`);
  const levels = [object, ...some(), random.pick(RECORDS), ...some(), object];
  const type = levels.reduceRight((inside, level) => level.type(inside), 'number');
  const text = `\`${levels.map((level) => level.text).join('.')}\``;
  const list = `readonly [${levels.map((level) => level.key).join(', ')}]`;
  const pattern = `'${levels.map((level) => level.pattern).join('.')}'`;
  const schema = `${name}<Key>`;
  const answers = [
    ...[text, list].flatMap((path) => [
      `Get<${schema}, ${path}>`,
      `SetValue<${schema}, ${path}>`,
      `Takes<WritablePath<${schema}, ${path}>, ${path}>`,
      `Get<Picked<${schema}, [${path}]>, ${path}>`,
    ]),
    `Takes<Paths<${schema}>, ${text}>`,
    `Matched<${schema}, ${pattern}>`,
    `Get<Picked<${schema}, [${pattern}]>, ${text}>`,
    `Get<Omitted<${schema}, [${pattern}]>, ${text}>`,
    `Takes<AllowedPattern<${schema}, ${pattern}>, ${pattern}>`,
    `Get<${schema}, AllowedPath<${pattern}, ${schema}>>`,
  ];
  return [
    accepted(`type ${name}<Key extends string> = ${type};`, 'the generator wrote a bad type'),
    ...answers.map((answer) => {
      const [branded, unbranded] = ['Id', 'string'].map((key) => answer.replaceAll('Key', key));
      return accepted(
        `true satisfies Identical<${branded}, ${unbranded}>;`,
        'a brand changes an answer',
      );
    }),
  ];
}
