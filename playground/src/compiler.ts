import {
  getTypeScriptWorker,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  typescriptDefaults,
  type TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/register';
import type { Uri } from 'monaco-editor/editor';
import surepath from '../../dist/index.d.ts?raw';
import strict from '../../dist/strict.d.ts?raw';
import config from '../../examples/playground/config.json?raw';
import webhooks from '../../examples/tour/webhooks.ts?raw';
import webhookTypes from '../../node_modules/@octokit/webhooks-types/schema.d.ts?raw';
import jsonSchema from '../../node_modules/@valibot/to-json-schema/dist/index.d.mts?raw';
import valibot from '../../node_modules/valibot/dist/index.d.mts?raw';
import zustand from '../../node_modules/zustand/vanilla.d.ts?raw';
import type { Program } from './messages.js';

/** The types of what a program may import. `MODULES` in the worker has the code. */
const DECLARATIONS = {
  'node_modules/surepath/index.d.ts': surepath,
  'node_modules/surepath/strict.d.ts': strict,
  'node_modules/@octokit/webhooks-types/index.d.ts': webhookTypes,
  'node_modules/zustand/vanilla.d.ts': zustand,
  'node_modules/valibot/index.d.ts': valibot,
  'node_modules/@valibot/to-json-schema/index.d.ts': jsonSchema,
  'webhooks.ts': webhooks,
  // Monaco reads every file as code, so the JSON is given as a module of the same type.
  'config.json.ts': `export default ${config}`,
  'process.d.ts': 'declare const process: { env: Record<string, string | undefined> };',
};

/** Monaco has no name for this value. */
const FORCE_MODULES = 3;

/** Top-level `await` and import attributes, which the worker runs although it uses `require`. */
const NEEDS_ES_MODULES = [1378, 1432, 2823, 2836, 2856];

export function setUpCompiler(): void {
  typescriptDefaults.setCompilerOptions({
    strict: true,
    sourceMap: true,
    target: ScriptTarget.ESNext,
    // The worker hands a program its imports through `require`.
    module: ModuleKind.CommonJS,
    moduleResolution: ModuleResolutionKind.NodeJs,
    // Every program is a module, so that its names do not clash with the page's globals.
    moduleDetection: FORCE_MODULES,
  });
  typescriptDefaults.setDiagnosticsOptions({ diagnosticCodesToIgnore: NEEDS_ES_MODULES });
  setStrict(false);
}

/** The switch does what an import of the entry in another file of the program would. */
export function setStrict(isStrict: boolean): void {
  const entry = { 'switch.ts': isStrict ? "import 'surepath/strict';" : 'export {};' };
  typescriptDefaults.setExtraLibs(
    Object.entries({ ...DECLARATIONS, ...entry }).map(([path, content]) => ({
      filePath: `file:///${path}`,
      content,
    })),
  );
}

/** Monaco loads its TypeScript support on demand, and refuses until then with no event to wait for. */
async function whenLoaded(): ReturnType<typeof getTypeScriptWorker> {
  for (;;) {
    try {
      return await getTypeScriptWorker();
    } catch (reason) {
      if (reason !== 'TypeScript not registered!') throw reason;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export async function workerFor(file: Uri): Promise<TypeScriptWorker> {
  return (await whenLoaded())(file);
}

export async function hasErrors(file: Uri): Promise<boolean> {
  const worker = await workerFor(file);
  const found = await Promise.all([
    worker.getSyntacticDiagnostics(file.toString()),
    worker.getSemanticDiagnostics(file.toString()),
  ]);
  return found.flat().some(({ code }) => !NEEDS_ES_MODULES.includes(code));
}

/** The JavaScript for a file, whether or not it has errors. */
export async function emit(file: Uri): Promise<Omit<Program, 'env'>> {
  const worker = await workerFor(file);
  const { outputFiles } = await worker.getEmitOutput(file.toString());
  const textOf = (ending: string): string | undefined =>
    outputFiles.find(({ name }) => name.endsWith(ending))?.text;
  return { code: textOf('.js') ?? '', sourceMap: textOf('.map') };
}
