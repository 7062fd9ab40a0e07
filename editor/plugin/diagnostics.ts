import type ts from 'typescript';
import { placeError } from '../core/messages/errors.js';
import { Refused } from '../core/lookups/refused.js';
import { first, type Task } from '../core/compiler/task.js';
import type { Request } from './request.js';

/** An error of ours with its sentence alone, on the wrong key. `message` is all of the compiler's text. */
export function* placeDiagnostic(
  { compiler, spans, cursor }: Request,
  diagnostic: ts.Diagnostic,
  message: string,
): Task<ts.Diagnostic | undefined> {
  const { start = 0, length = 0, relatedInformation = [] } = diagnostic;
  const locations = spans.toLocations({ fileName: cursor.file, textSpan: { start, length } });
  const placed = yield* first(locations, (location) => placeError(compiler, location, message));
  if (!placed) return undefined;
  try {
    const shown = { ...diagnostic, ...spans.toSpan(placed.location).textSpan };
    const details = placed.detail ? [{ ...shown, messageText: placed.detail }] : [];
    const related = [...details, ...relatedInformation];
    return {
      ...shown,
      messageText: placed.message,
      relatedInformation: related.length ? related : undefined,
    };
  } catch (error) {
    // The key has no place in the user's text, so the error stays where it is.
    if (error instanceof Refused) return undefined;
    throw error;
  }
}
