// Sends only what has changed since the last save. The document must hold nothing but JSON.
import { diff } from 'surepath';

type Outcome = 'saved' | 'stale';

/** `saved` is the document as it was loaded. After `'stale'`, load it again. */
export function createAutosave<Draft extends object>(
  url: string,
  saved: Draft,
): (draft: Draft) => Promise<Outcome> {
  saved = structuredClone(saved);
  let unanswered: Draft | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function send(draft: Draft): Promise<Outcome> {
    const changes = diff(saved, draft);
    if (!changes.length) return 'saved';
    unanswered = draft;
    const response = await fetch(url, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(changes),
    });
    const answer = await response.text();
    if (response.status < 500) unanswered = undefined;
    if (response.status === 409) return 'stale';
    if (!response.ok) throw new Error(`${response.status} ${answer}`);
    saved = draft;
    return 'saved';
  }

  return (draft) => {
    const snapshot = structuredClone(draft);
    const outcome = queue.then(async () => {
      // A save that got no answer may have landed. To send it again is harmless, and settles that.
      if (unanswered) await send(unanswered);
      return send(snapshot);
    });
    queue = outcome.catch(() => undefined);
    return outcome;
  };
}
