import { isPlainObject, type Container } from '../../core/data/container.js';
import { misuse } from '../../core/errors/failure.js';
import { quote } from '../../core/errors/wording.js';
import { read } from '../../read/step.js';
import { keysOf, type Assignments } from '../env/assignments.js';
import { KEEP_DEFAULT, layOver, type Report } from '../input/lay-over.js';
import { Problems } from '../input/problems.js';
import { defaultOf } from '../shapes/defaults.js';
import type { Shape } from '../shapes/shape.js';
import { startsWith } from './findings.js';
import { settingsInFile } from './read-file.js';
import { problemAt, type Source } from './source.js';

/** The settings so far, with the sources and the problems of each layer. */
export class Layers {
  readonly problems = new Problems();
  readonly sources: Source[] = [];
  settings: Container;

  constructor(
    private readonly shape: Shape,
    template: Container | undefined,
  ) {
    const fallback = defaultOf(shape, () => []);
    const problem = fallback && KEEP_DEFAULT(fallback);
    if (problem) misuse(`Each setting ${problem}`);
    const start = template ?? fallback?.value;
    this.settings = isPlainObject(start) ? start : {};
  }

  addFile(name: string, file: unknown): void {
    const { shape, settings: held } = this;
    const report: Report = (keys, reason, problem) => {
      this.problems.add(Infinity, () => problemAt(keys, quote(name), problem, { reason }));
    };
    const layer = settingsInFile(file, name, shape, report);
    this.settings = layOver(layer, { held, shape }, [], {
      judgeDefault: KEEP_DEFAULT,
      report,
    }) as Container;
    this.sources.push({ name: quote(name), hasSet: (keys) => read(layer, keys) !== undefined });
  }

  addAssignments(assignments: Assignments): void {
    const before = this.settings;
    const after = (this.settings = assignments.layOver(before));
    this.problems.append(assignments.problems);
    for (const giver of assignments.givers) {
      this.sources.push({
        name: giver.source,
        hasSet(keys) {
          const own = keysOf(giver);
          // JSON for a group leaves its other keys as they were.
          return (
            startsWith(own, keys) ||
            (startsWith(keys, own) && read(after, keys) !== read(before, keys))
          );
        },
      });
    }
  }
}
