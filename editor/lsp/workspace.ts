import type { Compiler } from '../core/compiler/compiler.js';
import { compilerFor } from './answers.js';
import { createDiskTexts } from './disk-texts.js';
import type { Documents } from './documents.js';
import { driveSpellings } from './drives.js';
import type { Installation, Modules } from './installation.js';
import { watchSnapshots, type WithSnapshot } from './snapshots.js';

export type Ask = <Result>(method: string, params: object) => Promise<Result | undefined>;

export interface Projects {
  /** The file that a request is about, and its project. */
  readonly file: string;
  readonly compiler: Compiler;
  readonly all: readonly Compiler[];
  readonly ast: Modules['ast'];
  fileOf(uri: string): string;
  uriOf(file: string): string;
  /** Puts a request of the protocol to the server. */
  readonly ask: Ask;
}

interface Workspace {
  withProjects<Result>(
    uri: string,
    work: (projects: Projects) => Promise<Result>,
  ): Promise<Result | undefined>;
}

export function createWorkspace(
  installation: Installation,
  ask: Ask,
  documents: Documents,
): Workspace {
  let session: Promise<Modules & { withSnapshot: WithSnapshot }> | undefined;

  async function connect(): NonNullable<typeof session> {
    const [modules, opened] = await Promise.all([
      installation.load(),
      ask<{ pipe: string }>('custom/initializeAPISession', {}),
    ]);
    if (!opened) throw new Error('The compiler opened no API session');
    const connection = await modules.api.API.fromLSPConnection({ pipe: opened.pipe });
    const onDisk = createDiskTexts();
    const withSnapshot = watchSnapshots(connection, (project) =>
      compilerFor(modules, project, (names, text) => {
        const open = openFiles(modules);
        return names.filter((name) => open.has(name) || onDisk.mayHold(name, text));
      }),
    );
    return { ...modules, withSnapshot };
  }

  function openFiles({ api }: Modules): Map<string, string> {
    return new Map(
      documents
        .uris()
        .flatMap((uri) =>
          driveSpellings(api.documentURIToFileName(uri)).map((file) => [file, uri] as const),
        ),
    );
  }

  async function withProjects<Result>(
    uri: string,
    work: (projects: Projects) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { withSnapshot, ...modules } = await (session ??= connect());
    const { documentURIToFileName: fileOf, fileNameToDocumentURI } = modules.api;
    // An editor knows an open file by its own spelling of the address.
    const uris = openFiles(modules);
    const uriOf = (file: string): string => uris.get(file) ?? fileNameToDocumentURI(file);

    return withSnapshot(async ({ snapshot, compilers, answers }) => {
      const project =
        compilers.size === 1 ?
          snapshot.getProjects()[0]
        : await snapshot.getDefaultProjectForFile({ uri });
      const compiler = project && compilers.get(project);
      if (!compiler) return undefined;
      const all = [...compilers.values()];
      let hasAsked = false;
      const noting: Ask = async <Result>(method: string, params: object) => {
        const question = JSON.stringify([method, params]);
        const known = answers.get(question) as Result | undefined;
        // A rename is asked for again, as it depends on the user's settings too.
        if (known && method === 'textDocument/references') return known;
        hasAsked ||= !known;
        const answer = await ask<Result>(method, params);
        answers.set(question, answer);
        return answer;
      };
      const { ast } = modules;
      const result = await work({
        file: fileOf(uri),
        compiler,
        all,
        ast,
        fileOf,
        uriOf,
        ask: noting,
      });
      // A search may have made the server load further projects, whose paths count too.
      const hasGrown =
        hasAsked && (await withSnapshot(async (now) => now.compilers.size > all.length));
      return hasGrown ? withProjects(uri, work) : result;
    });
  }

  return { withProjects };
}
