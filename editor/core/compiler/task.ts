// A tsserver plugin must answer at once, and TypeScript 7 can only be asked asynchronously. So the
// core is written as generators, which either host drives in its own way.

export type Task<Result> = Generator<Promise<unknown> | Task<unknown>[], Result, unknown>;

/** Throws if the answer is no longer wanted. */
type Checkpoint = () => void;

export function* wait<Value>(answer: Value | Promise<Value>): Task<Value> {
  return answer instanceof Promise ? ((yield answer) as Value) : answer;
}

/** The tasks run side by side where the host can, so that their questions share a round trip. */
export function* each<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Task<Result>,
): Task<Result[]> {
  return (yield items.map(work)) as Result[];
}

/** `each`, for two tasks of different kinds. */
export function* both<One, Other>(one: Task<One>, other: Task<Other>): Task<[One, Other]> {
  return (yield [one, other]) as [One, Other];
}

/** The first result that is not `undefined`. */
export function* first<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Task<Result | undefined>,
): Task<Result | undefined> {
  for (const item of items) {
    const result = yield* work(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

export function runNow<Result>(task: Task<Result>, checkpoint: Checkpoint): Result {
  let step = task.next();
  while (!step.done) {
    if (!Array.isArray(step.value)) throw new Error('A synchronous host answered with a promise');
    checkpoint();
    step = task.next(step.value.map((part) => runNow(part, checkpoint)));
  }
  return step.value;
}

/** Most answers are known already, so a promise is made only where one is not. */
export function runLater<Result>(
  task: Task<Result>,
  checkpoint: Checkpoint,
  answer?: unknown,
): Result | Promise<Result> {
  try {
    let step = task.next(answer);
    while (!step.done) {
      const next = Array.isArray(step.value) ? runAll(step.value, checkpoint) : step.value;
      if (next instanceof Promise) {
        return next.then((value) => {
          checkpoint();
          return runLater(task, checkpoint, value);
        });
      }
      step = task.next(next);
    }
    return step.value;
  } catch (error) {
    // A throw would leave the tasks beside this one with nobody to hear of their failure.
    return Promise.reject(error as Error);
  }
}

function runAll(tasks: Task<unknown>[], checkpoint: Checkpoint): unknown[] | Promise<unknown[]> {
  const results = tasks.map((task) => runLater(task, checkpoint));
  return results.some((result) => result instanceof Promise) ? Promise.all(results) : results;
}
