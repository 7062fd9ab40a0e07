import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Ast from 'typescript-7/ast';
import type * as Api from 'typescript-7/async';

export type Modules = { readonly api: typeof Api; readonly ast: typeof Ast };

/** The project's own TypeScript. */
export interface Installation {
  readonly command: string;
  load(): Promise<Modules>;
}

/** Throws a sentence for the user if there is none that the command can work with. */
export function findInstallation(folder: string | undefined): Installation {
  const manifest = findManifest(folder);
  const load = createRequire(manifest);
  const { name, version } = describe(manifest);
  if (!isRecent(version)) {
    const advice =
      parseInt(version) < 7 ?
        ' For 5.9 and 6, add { "name": "surepath/plugin" } to "plugins" in tsconfig.json.'
      : '';
    throw new Error(
      `TypeScript 7.1 or later is needed, and ${dirname(manifest)} has ${version}.${advice}`,
    );
  }
  const entry = (subpath: string): string => pathToFileURL(load.resolve(`${name}/${subpath}`)).href;
  return {
    command: join(dirname(manifest), 'bin', 'tsc'),
    load: async () => ({
      api: (await import(entry('async'))) as typeof Api,
      ast: (await import(entry('ast'))) as typeof Ast,
    }),
  };
}

/** A project that needs TypeScript 6 for its other tools installs 7 beside it, under another name. */
const PACKAGES = ['typescript', '@typescript/native'];

function findManifest(folder: string | undefined): string {
  const places = folder === undefined ? PACKAGES : [resolve(folder)];
  const seenFrom = (from: string): string[] =>
    places.flatMap((place) => manifestOf(place, from) ?? []);
  const inProject = seenFrom(process.cwd());
  const found = inProject.length ? inProject : seenFrom(__dirname);
  const manifest = found.find((each) => isRecent(describe(each).version)) ?? found[0];
  if (manifest !== undefined) return manifest;
  throw new Error(
    `TypeScript was not found in ${resolve(folder ?? '')}. Install it there, or name its folder with --typescript.`,
  );
}

function manifestOf(place: string, from: string): string | undefined {
  try {
    return createRequire(__filename).resolve(`${place}/package.json`, { paths: [from] });
  } catch {
    return undefined;
  }
}

function describe(manifest: string): { name: string; version: string } {
  return createRequire(manifest)(manifest) as { name: string; version: string };
}

function isRecent(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 7 || (major === 7 && minor >= 1);
}
