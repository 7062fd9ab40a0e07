#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { parseArgs } from 'node:util';
import { findInstallation } from './installation.js';
import { log } from './log.js';
import { startProxy } from './proxy.js';

const USAGE = 'Usage: surepath-lsp --stdio [--typescript <folder>]';
const GRACE_MILLISECONDS = 2000;

function main(): void {
  const { values } = parseArgs({
    options: {
      stdio: { type: 'boolean' },
      typescript: { type: 'string' },
      // These are the compiler's own, which editors give to what they take for `tsc`.
      lsp: { type: 'boolean' },
      pprofDir: { type: 'string' },
      clientProcessId: { type: 'string' },
    },
  });
  if (!values.stdio) throw new Error(USAGE);
  const installation = findInstallation(values.typescript);

  const passedOn = (['pprofDir', 'clientProcessId'] as const).flatMap((name) =>
    values[name] === undefined ? [] : [`--${name}`, values[name]],
  );

  // In a group of its own, because the compiler is a child of the script that starts it.
  const hasGroups = process.platform !== 'win32';
  const server = spawn(process.execPath, [installation.command, '--lsp', '--stdio', ...passedOn], {
    stdio: ['pipe', 'pipe', 'inherit'],
    detached: hasGroups,
  });
  const stop = (): void => {
    server.stdin.end();
    setTimeout(
      () => (hasGroups && server.pid ? process.kill(-server.pid, 'SIGKILL') : server.kill()),
      GRACE_MILLISECONDS,
    );
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  process.stdout.on('error', stop);
  server.stdin.on('error', stop);

  const drained = startProxy(
    { input: process.stdin, output: process.stdout },
    { input: server.stdout, output: server.stdin },
    installation,
    stop,
  );
  server.on('close', (code) => void drained().finally(() => process.exit(code ?? 1)));
}

try {
  main();
} catch (error) {
  log((error as Error).message);
  process.exitCode = 1;
}
