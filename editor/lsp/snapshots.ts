import type { API, Project, Snapshot } from 'typescript-7/async';
import type { Compiler } from '../core/compiler/compiler.js';

/** The server's projects at one moment, with all that has been asked of them. */
export interface HeldSnapshot {
  readonly snapshot: Snapshot;
  readonly compilers: ReadonlyMap<Project, Compiler>;
  /** The server's answers to our own requests. */
  readonly answers: Map<string, unknown>;
  holders: number;
}

export type WithSnapshot = <Result>(
  work: (held: HeldSnapshot) => Promise<Result>,
) => Promise<Result>;

/** The latest snapshot is held between requests: the next one keeps its syntax trees, or is it. */
export function watchSnapshots(
  connection: API<true>,
  compilerFor: (project: Project) => Compiler,
): WithSnapshot {
  let latest: Promise<HeldSnapshot | undefined> = Promise.resolve(undefined);

  function release(held: HeldSnapshot): void {
    if (!--held.holders) dispose(held.snapshot);
  }

  async function advance(base: HeldSnapshot | undefined): Promise<HeldSnapshot> {
    const snapshot = await connection.getCurrentLanguageServerSnapshot(undefined, base?.snapshot);
    if (base && isUnchanged(snapshot.getProjects(), base.snapshot.getProjects())) {
      dispose(snapshot);
      base.holders++;
      return base;
    }
    if (base) release(base);
    return {
      snapshot,
      compilers: new Map(snapshot.getProjects().map((project) => [project, compilerFor(project)])),
      answers: new Map(),
      holders: 2,
    };
  }

  return async (work) => {
    const before = latest;
    const taken = before.then(advance);
    latest = taken.catch(() => before);
    const held = await taken;
    try {
      return await work(held);
    } finally {
      release(held);
    }
  };
}

/** The server sends only the projects that have changed, and the others keep their very objects. */
function isUnchanged(now: readonly Project[], before: readonly Project[]): boolean {
  return (
    now.length === before.length &&
    now.every(
      ({ parsedCommandLine }, index) => parsedCommandLine === before[index]?.parsedCommandLine,
    )
  );
}

/** It fails only if the server has gone, which the command notices by itself. */
function dispose(snapshot: Snapshot): void {
  snapshot.dispose().catch(() => undefined);
}
