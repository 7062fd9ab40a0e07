// Generated variables for `fromEnv`, under the prefixes whose meaning has not been corrected since.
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
