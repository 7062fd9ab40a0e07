import type { Answers } from '../core/compiler/compiler.js';

/** Each question is a round trip, and the paths of one schema ask the same ones. */
export function remembering(answers: Answers): Answers {
  const entries = Object.entries(
    answers as unknown as Record<string, (subject: unknown, detail: unknown) => unknown>,
  );
  return Object.fromEntries(
    entries.map(([question, ask]) => {
      const known = new Map<unknown, Map<unknown, unknown>>();
      const remembered = (subject: unknown, detail: unknown): unknown => {
        const bySubject = known.get(detail) ?? new Map<unknown, unknown>();
        known.set(detail, bySubject);
        if (bySubject.has(subject)) return bySubject.get(subject);
        const answer = ask(subject, detail);
        bySubject.set(subject, answer);
        // The value takes the place of its promise, so that later askers need not wait a turn.
        if (answer instanceof Promise) {
          answer.then(
            (value) => bySubject.set(subject, value),
            () => bySubject.delete(subject),
          );
        }
        return answer;
      };
      return [question, remembered];
    }),
  ) as unknown as Answers;
}

/** Puts all the questions of one turn of the event loop to the compiler as one. */
export function inBatches<Subject, Answer>(
  askAll: (subjects: Subject[]) => Promise<readonly Answer[]>,
): (subject: Subject) => Promise<Answer> {
  let batch: { subjects: Subject[]; answers: Promise<readonly Answer[]> } | undefined;

  function start(): NonNullable<typeof batch> {
    const subjects: Subject[] = [];
    const answers = new Promise((resolve) => process.nextTick(resolve)).then(() => {
      batch = undefined;
      return askAll(subjects);
    });
    return { subjects, answers };
  }

  return (subject) => {
    batch ??= start();
    const index = batch.subjects.push(subject) - 1;
    return batch.answers.then((answers) => answers[index] as Answer);
  };
}
