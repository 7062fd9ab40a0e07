// A count is the same in every process, so TypeScript 6 gives it from this one, where it is warm.
import { join } from 'node:path';
import ts from 'typescript';
import type { Version } from '../../test/support/compilers.js';
import { benchProject, judge, run, type Cost, type Outcome } from './measure.js';

const parsedDeclarations = new Map<string, ts.SourceFile | undefined>();

/** What `tsc --extendedDiagnostics` would print of the errors and the count. */
function runInProcess(lines: string[], needsDom: boolean): string {
  const project = benchProject(`count-${process.pid}`, lines, needsDom);
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const host = ts.createCompilerHost(options);
  const getSourceFile: typeof host.getSourceFile = (name, ...rest) => {
    if (fileNames.includes(name)) return host.getSourceFile(name, ...rest);
    if (!parsedDeclarations.has(name)) {
      parsedDeclarations.set(name, host.getSourceFile(name, ...rest));
    }
    return parsedDeclarations.get(name);
  };
  const program = ts.createProgram(fileNames, options, { ...host, getSourceFile });
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
  return `${errors}Instantiations: ${program.getInstantiationCount()}\nCheck time: 0s`;
}

/** The count for lines that must compile, but for those in `errorLines`, or what went wrong. */
export async function instantiationsOf(
  version: Version,
  lines: string[],
  { needsDom = false, errorLines = [] as number[] } = {},
): Promise<number | Exclude<Outcome, Cost>> {
  const output =
    version === '6' ? runInProcess(lines, needsDom) : await run(version, lines, needsDom);
  const outcome = judge(output, errorLines);
  return typeof outcome === 'string' ? outcome : outcome.instantiations;
}
