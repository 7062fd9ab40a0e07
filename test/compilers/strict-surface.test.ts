// The strict entry's promise, for every parameter that takes a path: what is not checked does not compile.
import { beforeAll, describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { compile, createProject } from '../support/compilers.js';
import { publicDeclarations } from '../support/declarations.js';
import { shareOf } from '../support/scope.js';

// `%` is the path. Each row is under the name of what it is about.
const FUNCTIONS = {
  ...Object.fromEntries(
    ['get', 'getOrThrow', 'has', 'locate', 'getAll', 'findAll', 'unset', 'unsetIn', 'unsetAll'].map(
      (name) => [name, [`${name}(app, %)`]],
    ),
  ),
  ...Object.fromEntries(
    ['set', 'setIn', 'trySet', 'trySetIn'].map((name) => [name, [`${name}(app, %, null!)`]]),
  ),
  ...Object.fromEntries(
    ['update', 'updateIn', 'tryUpdateIn', 'updateAll', 'updateAllIn'].map((name) => [
      name,
      [`${name}(app, %, () => null!)`],
    ]),
  ),
  ...Object.fromEntries(
    ['pick', 'omit'].map((name) => [name, [`${name}(app, [%])`, `${name}(app, 'db', [%])`]]),
  ),
  assertPaths: ['assertPaths({ ...app }, [%])'],
  loadConfig: ['loadConfig(app, { names: { A: % } })'],
  fromEnv: ['fromEnv(app, {}, { names: { A: % } })'],
  envNames: ['envNames(app, { names: { A: % } })'],
  accessor: ['accessor<App>()(%)'],
  accessorAt: ["accessorAt(accessor<{ app: App }>()('app'), %)"],
};
const VIEW = {
  ...Object.fromEntries(
    ['get', 'getOrThrow', 'has', 'unset', 'at'].map((name) => [name, [`view(app).${name}(%)`]]),
  ),
  ...Object.fromEntries(['set', 'trySet'].map((name) => [name, [`view(app).${name}(%, null!)`]])),
  update: ['view(app).update(%, () => null!)'],
};
const wrapper = (parameter, constraint = 'string | readonly PropertyKey[]') =>
  `(<const P extends ${constraint}>(path: surepath.${parameter}) => path)`;
const WRAPPERS = {
  ...Object.fromEntries(
    ['ValidPath', 'WritablePath', 'ValidPattern', 'WritablePattern'].map((name) => [
      name,
      [`${wrapper(`${name}<App, P>`)}(%)`],
    ]),
  ),
  ValidPathTo: [`${wrapper('ValidPathTo<App, P, unknown>')}(%)`],
  WritablePathTo: [`${wrapper('WritablePathTo<App, P, any>')}(%)`],
  PathForAccessor: [`${wrapper("PathForAccessor<App, P, unknown, 'get'>")}(%)`],
  ValidSelection: [
    `${wrapper("ValidSelection<App, P, 'omit'>", 'readonly (string | readonly PropertyKey[])[]')}([%])`,
  ],
};

const PATHS = {
  accepted: ["'db.host'", "['db', 'host']", '`flags.${text}`', "['flags', text]", 'dynamic(text)'],
  refused: [
    ...[
      'loose',
      'text',
      'texts',
      '[loose]',
      '[text]',
      "[loose, 'host']",
      "['db', loose]",
      "['db', text]",
      "['db', ...texts]",
    ],
    ...['`db.${loose}`', '`db.${text}`', '`${loose}.host`', '`db[${loose}]`', '`db["${loose}"]`'],
  ],
};

/** Parameters that take only texts, a whole list, or a record of paths. */
const TEXTS = {
  accepted: ["'db.host'", '`flags.${text}`', 'dynamic(text)'],
  refused: ['loose', 'text', '`db.${loose}`', '`db.${text}`'],
};
const LISTS = {
  accepted: ["['db.host']", 'texts.map(dynamic)'],
  refused: ['loose', 'texts', 'looseList'],
};
const PATCHES = {
  accepted: ["{ 'db.host': '' }", 'dynamic(bag)'],
  refused: ['loose', 'bag', "{ [text]: '' }", "{ [loose]: '' }", '{ ...dynamic(bag), bd: 1 }'],
};
const OTHERS = {
  get: [['get(app, %)', { accepted: ["['flags', loose]"], refused: ["['flags', loose, 'a']"] }]],
  allowPaths: [
    ['allowPaths<App>()(%)', TEXTS],
    ['allowPaths<App>()(...%)', { accepted: ['known'], refused: LISTS.refused }],
  ],
  AllowedPattern: [[`${wrapper('AllowedPattern<App, P>', 'string')}(%)`, TEXTS]],
  assertPaths: [['assertPaths({ ...app }, %)', LISTS]],
  ...Object.fromEntries(
    ['pick', 'omit'].map((name) => [
      name,
      [
        [`${name}(app, %)`, TEXTS],
        [`${name}(app, 'db', %)`, TEXTS],
        [`${name}(app, 'db', %, loose)`, { accepted: [], refused: ['loose'] }],
        [`${name}(app, %, ...known)`, TEXTS],
        [`${name}(app, %)`, LISTS],
        [`${name}(app, ...%)`, { accepted: ['known'], refused: LISTS.refused }],
      ],
    ]),
  ),
  ValidSelection: [[`${wrapper("ValidSelection<App, P, 'omit'>", 'readonly string[]')}(%)`, LISTS]],
  applyChanges: [
    [
      'applyChanges(app, %)',
      {
        accepted: [
          'diff(app, app)',
          'dynamic(loose)',
          "dynamic([{ op: 'add', path: text, value: 1 }])",
        ],
        refused: [
          'loose',
          'looseList',
          "[{ op: 'add', path: text, value: '', previous: undefined }]",
        ],
      },
    ],
    [
      'applyChanges(loose, %)',
      { accepted: ['dynamic(diff(app, app))'], refused: ['diff(app, app)'] },
    ],
  ],
  patch: [['patch(app, %)', PATCHES]],
  patchIn: [['patchIn(app, %)', PATCHES]],
  ValidPatch: [[`${wrapper('ValidPatch<App, P>', 'unknown')}(%)`, PATCHES]],
};

/** Exports that check no path against a type. A layer that is `any` is taken on trust. */
const WITHOUT_PATH =
  `PathError dynamic diff flatten paths unflatten fromPairs merge RootRefusal Widened ScopeMark WritesWithOption ValidLayer ValidOptionalLayer
  parsePath formatPath parsePointer formatPointer fieldName ValidPointer ParsedPointer
  Accessor AllowList AllowedPath Change ChangeAt Copied Dynamic Flatten Get Having HavingValues Located Matched
  NarrowedFrom Omitted OmittedBelow OmittedElements Paths PathsTo Picked Present Refusal SetAllValue SetValue`.split(
    /\s+/,
  );

/** Exports that are tried through others. */
const THROUGH_OTHERS = [
  'view',
  'View',
  'withSeparator',
  'PathFunctions',
  'AccessorFactory',
  'AllowListFactory',
  'toAccessor',
];

const bound = surepath.withSeparator('.');
const rows = [
  ...[FUNCTIONS, VIEW, WRAPPERS]
    .flatMap(Object.values)
    .flat()
    .map((call) => [call, PATHS]),
  ...Object.values(OTHERS).flat(),
].flatMap(([call, paths]) => [
  [call, paths],
  ...(/^\w+/.exec(call)?.[0] in bound ? [[`trimmed.${call}`, paths]] : []),
]);

const PRELUDE =
  `import 'surepath/strict'; import * as surepath from 'surepath'; import { ${Object.keys(surepath)} } from 'surepath';
interface App { db: { host?: string }; flags: Record<string, boolean> }
declare const app: App, loose: any, looseList: any[], text: string, texts: string[], known: 'db'[], bag: Record<string, unknown>;
const made = withSeparator('.', { trim: true }); const trimmed: typeof made = made;`.split('\n');
const callsOf = (call, paths) => paths.map((path) => `${call.replace('%', () => path)};`);

describe.each(shareOf())('TypeScript %s', (version) => {
  let refused;
  beforeAll(() => {
    const lines = [
      ...PRELUDE,
      ...rows.flatMap(([call, paths]) => callsOf(call, [...paths.accepted, ...paths.refused])),
    ];
    const { errors } = compile(
      version,
      createProject('strict-surface', { 'main.ts': lines.join('\n') }),
    );
    refused = new Set(errors.map(({ line }) => lines[line - 1]));
  });

  test.each(rows)('%s', (call, paths) => {
    expect(callsOf(call, paths.accepted).filter((code) => refused.has(code))).toEqual([]);
    expect(callsOf(call, paths.refused).filter((code) => !refused.has(code))).toEqual([]);
  });
});

test('every export and every function of a view has a row, or takes no checked path', () => {
  const tried = [FUNCTIONS, WRAPPERS, OTHERS].flatMap(Object.keys);
  expect([...new Set([...tried, ...WITHOUT_PATH, ...THROUGH_OTHERS])].sort()).toEqual(
    publicDeclarations()
      .map(({ name }) => name)
      .sort(),
  );
  expect(Object.keys(VIEW).sort()).toEqual(Object.keys(surepath.view({})).sort());
});
