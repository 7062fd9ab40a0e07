import { createRequire } from 'node:module';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/compilers.js';
import { createService } from '../support/editors.js';

const MAIN =
  "import { get } from 'surepath'; const shop = { owner: 1 }; get(shop, 'owner'); shop.owner;";
const [, IN_PATH, ACCESS] = Array.from(MAIN.matchAll(/owner/g), ({ index }) => index);

describe('the plugin', () => {
  function load({ typescript = ts, isCancelled = false } = {}) {
    const { service, file, edit } = createService(createProject('plugin', { 'main.ts': '' }));
    const logged = [];
    edit(MAIN);
    const plugin = createRequire(import.meta.url)('surepath/plugin')({ typescript });
    const info = {
      languageService: service,
      languageServiceHost: {
        getCancellationToken: () => ({ isCancellationRequested: () => isCancelled }),
      },
      project: {
        projectService: { logger: { info: (text) => logged.push(text) } },
        refreshDiagnostics() {},
      },
    };
    const wrapped = plugin.create(info);
    const loadAgain = () => plugin.create({ ...info, languageService: wrapped });
    return { service, wrapped, file, edit, logged, loadAgain };
  }

  test('replaces only the requests that it adds to', () => {
    const { service, wrapped, file } = load();
    expect(wrapped.getNavigationTree).toBe(service.getNavigationTree);
    expect(wrapped.getCompletionsAtPosition(file, ACCESS)).toEqual(
      service.getCompletionsAtPosition(file, ACCESS),
    );
    expect(wrapped.getQuickInfoAtPosition(file, ACCESS)).toEqual(
      service.getQuickInfoAtPosition(file, ACCESS),
    );
    expect(wrapped.getReferencesAtPosition(file, ACCESS)).toHaveLength(3);
  });

  test("lets the compiler's answer out when its own code fails, and logs that", () => {
    const { service, wrapped, file, logged } = load({
      typescript: { ...ts, hasRestParameter: undefined },
    });
    expect(wrapped.findReferences(file, ACCESS)).toEqual(service.findReferences(file, ACCESS));
    expect(logged).toEqual([expect.stringMatching(/^surepath: a request failed.*TypeError/)]);
  });

  test("gives the compiler's list and errors when its own code fails", () => {
    const { service, wrapped, file, edit } = load({
      typescript: { ...ts, hasRestParameter: undefined },
    });
    edit(MAIN.replace("'owner'", "'ownre'"));
    const list = service.getCompletionsAtPosition(file, IN_PATH);
    expect(wrapped.getCompletionsAtPosition(file, IN_PATH)).toEqual(list);
    expect(wrapped.getSemanticDiagnostics(file)[0]).toBe(service.getSemanticDiagnostics(file)[0]);
  });

  test('places an error in the first report on a long file too', () => {
    const { wrapped, file, edit } = load();
    edit(`${MAIN.replace("'owner'", "'ownre'")}\nexport const more = 1;`);
    const ranges = [{ pos: IN_PATH, end: IN_PATH + 1 }];
    expect(wrapped.getRegionSemanticDiagnostics(file, ranges).diagnostics).toMatchObject([
      { start: IN_PATH, length: 5, messageText: expect.stringMatching(/^no key 'ownre'/) },
    ]);
  });

  test('keeps the deep search while only the key changes', () => {
    let reads = 0;
    const counting = (symbol) => (reads++, ts.getDeclarationModifierFlagsFromSymbol(symbol));
    const { wrapped, file, edit } = load({
      typescript: { ...ts, getDeclarationModifierFlagsFromSymbol: counting },
    });
    const readsFor = (letters, more = '') => {
      const text = `import { get } from 'surepath'; get({ a: { one: 1, only: 1 } }, '${letters}`;
      edit(`${text}'); ${more}`);
      reads = 0;
      const { entries } = wrapped.getCompletionsAtPosition(file, text.length);
      return [entries.length, reads];
    };
    expect([readsFor('o'), readsFor('onl'), readsFor('onl', '1')]).toEqual([
      [3, 3],
      [2, 1],
      [2, 3],
    ]);
  });

  test('shows a failure once, as a warning that the next edit clears', () => {
    const { wrapped, file, edit } = load({ typescript: { ...ts, hasRestParameter: undefined } });
    const failAndDiagnose = () => {
      wrapped.findReferences(file, ACCESS);
      wrapped.findReferences(file, ACCESS);
      return wrapped.getSemanticDiagnostics(file);
    };
    expect(failAndDiagnose()).toMatchObject([
      {
        category: ts.DiagnosticCategory.Warning,
        start: ACCESS,
        messageText: expect.stringMatching(/^surepath failed.*leave out paths/),
      },
    ]);
    edit(`${MAIN}\n`);
    expect(failAndDiagnose()).toEqual([]);
  });

  test('adds nothing when it is loaded a second time', () => {
    const { wrapped, loadAgain } = load();
    expect(loadAgain() === wrapped).toBe(true);
  });

  test('stops when the request is cancelled', () => {
    const { wrapped, file, logged } = load({ isCancelled: true });
    expect(() => wrapped.getQuickInfoAtPosition(file, IN_PATH)).toThrow(
      ts.OperationCanceledException,
    );
    expect(() => wrapped.getCompletionsAtPosition(file, IN_PATH + 2)).toThrow(
      ts.OperationCanceledException,
    );
    expect(logged).toEqual([]);
  });

  test('is off on an older compiler, and says why', () => {
    const { service, wrapped, logged } = load({ typescript: { ...ts, version: '5.8.3' } });
    expect(wrapped).toBe(service);
    expect(logged).toEqual([
      'surepath: the plugin needs TypeScript 5.9 or 6, and is off. This is 5.8.3.',
    ]);
  });
});
