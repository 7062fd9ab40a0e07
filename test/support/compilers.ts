import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

const PACKAGES = {
  '5.4': 'typescript-5.4',
  '5.9': 'typescript-5.9',
  '6': 'typescript',
  '7': 'typescript-7',
} as const;

export type Version = keyof typeof PACKAGES;

export const VERSIONS: Version[] = ['5.4', '5.9', '6', '7'];

export const STRICT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
};

/** Every one of them provides `tsc`, so each is called by its path. */
export function tscPath(version: Version): string {
  return join(ROOT, 'node_modules', PACKAGES[version], 'bin', 'tsc');
}

export function writeFiles(directory: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
}

/** A fresh project inside the checkout, where `surepath` resolves to the built package. */
export function createProject(
  name: string,
  files: Record<string, string>,
  options: object = {},
  parent: string = ROOT,
): string {
  const directory = join(parent, '.tmp', name);
  rmSync(directory, { recursive: true, force: true });
  const tsconfig = { compilerOptions: { ...STRICT, ...options } };
  writeFiles(directory, { 'tsconfig.json': JSON.stringify(tsconfig), ...files });
  return directory;
}

interface CompileError {
  file: string;
  line: number;
  /** As printed, from `error TS…` on, with its indented lines. */
  text: string;
}

export function parseErrors(output: string): CompileError[] {
  const matches = output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?(error TS\d+: .*(?:\n +.*)*)/gm);
  return Array.from(matches, ([, file = '', line = '0', text = '']) => ({
    file,
    line: Number(line),
    text,
  }));
}

export function compile(
  version: Version,
  directory: string,
  ...flags: string[]
): { errors: CompileError[]; output: string } {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [tscPath(version), '--pretty', 'false', ...flags],
    {
      cwd: directory,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  const errors = parseErrors(stdout);
  if (status !== 0 && !errors.length) {
    throw new Error(`TypeScript ${version} failed:\n${stdout}${stderr}`);
  }
  return { errors, output: stdout };
}

/** The count in the output of a run with `--extendedDiagnostics`. */
export function instantiationsIn(output: string): number {
  const [, count] = /Instantiations: +(\d+)/.exec(output) ?? [];
  if (!count) throw new Error(`No count of instantiations in:\n${output}`);
  return Number(count);
}
