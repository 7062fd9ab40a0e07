import { rmSync } from 'node:fs';
import { installProject, startServer } from '../../test/support/installed.js';
import { COMPILER_ALONE, startLsp } from '../../test/support/lsp.js';
import type { Server } from '../../test/support/servers.js';
import { startTsserver } from '../../test/support/tsserver.js';

export const FILE = 'file0.ts';

/** One server's background work must not fall into the other's turn. */
export const SETTLE_MILLISECONDS = 100;

export interface Opened {
  server: Server;
  text: string;
  close(): Promise<void>;
}

/** A server on a new project, with our code or without. */
export async function open(
  version: '6' | '7',
  files: Record<string, string>,
  withPaths: boolean,
  parent?: string,
): Promise<Opened> {
  const project = installProject(version, files, withPaths ? {} : { plugins: [] }, parent);
  const server = await (version === '6' ? startTsserver(project, { logs: false })
  : withPaths ? startServer(version, project)
  : startLsp(project, COMPILER_ALONE));
  return {
    server,
    text: files[FILE] ?? '',
    async close() {
      await server.close();
      rmSync(project, { recursive: true });
    },
  };
}
