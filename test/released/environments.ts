// Generated variables and pairs, under the prefixes whose meaning has not been corrected since.
import fc from 'fast-check';

export const TEMPLATE = {
  db: { port: 1, poolSize: 1, user: null, 0: '' },
  dbPort: '',
  pool: { size: true },
  ids: [1],
  rows: [{ id: 1 }],
  none: [],
  since: new Date(0),
};

const WORDS = [
  'DB',
  'db',
  'PORT',
  'POOL',
  'SIZE',
  'POOL_SIZE',
  'USER',
  'IDS',
  'ROWS',
  'NONE',
  'SINCE',
  '0',
  'FILE',
  '',
];
const TEXTS = [
  '',
  ' ',
  '1',
  ' 1.50 ',
  '1234567890123456789',
  'off',
  'null',
  'a, b',
  '1,2',
  '[1]',
  '[{"x":1}]',
  '{"prot":[{"__proto__":1}]}',
  '{',
  2,
  true,
];

export const ENVIRONMENTS = fc
  .record({ prefix: fc.constantFrom('', 'APP'), separator: fc.constantFrom('__', '_', '.', '-') })
  .chain((options) => {
    const name = fc
      .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 })
      .map((words) =>
        [...(options.prefix ? [options.prefix] : []), ...words].join(options.separator),
      );
    return fc.tuple(
      fc.dictionary(name, fc.constantFrom(...TEXTS), { minKeys: 1, maxKeys: 2 }),
      fc.constant(options),
    );
  });

const SETTING = fc.constantFrom(
  ...`db db.host db.poolSize tls max ids ids[] ids.0 ids.2 tags tags[] tags.1 level workers hops id
  cache cache.ttl dbs.main.host tokens.0 ups ups.0.url ups.0.weight ups.3.url pay.via pay.fee
  pay.exact both.count both.open at at.0 at.1 rule.weight rule.rules.0.weight since port`.split(
    /\s+/,
  ),
);
const PAIRS = fc.array(
  fc.tuple(SETTING, fc.constantFrom(...TEXTS, '', '2', 'false', 'card', 'cash', 'info', ['1', ''])),
  { minLength: 1, maxLength: 3 },
);

/** The arguments after the shape, for the schemas of test/support/schemas.ts. */
export const INPUTS = {
  fromPairs: fc.tuple(PAIRS),
  fromEnv: PAIRS.map((pairs) => [
    Object.fromEntries(pairs.map(([path, text]) => [path.replaceAll('.', '__'), text])),
  ]),
};
