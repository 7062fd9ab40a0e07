import type { Diagnostic } from 'vscode-languageserver-types';
import { placeError } from '../core/errors.js';
import { Refused } from '../core/refused.js';
import { mayBeOurs } from '../core/sentences.js';
import { each, type Task } from '../core/task.js';
import type { Request } from './request.js';

type Report = { readonly items?: readonly Diagnostic[] } | undefined;

const isCandidate = ({ code, message }: Diagnostic): boolean =>
  typeof message === 'string' && mayBeOurs(code, message);

export function hasCandidates(report: unknown): boolean {
  return !!(report as Report)?.items?.some(isCandidate);
}

export function* diagnostics(request: Request): Task<object> {
  const report = request.own as Report;
  const items = yield* each(report?.items ?? [], function* (item) {
    return (isCandidate(item) && (yield* placeDiagnostic(request, item))) || item;
  });
  return { ...report, items };
}

function* placeDiagnostic(
  { params, projects, positions }: Request,
  diagnostic: Diagnostic,
): Task<Diagnostic | undefined> {
  const { uri } = params.textDocument;
  const [error] = yield* positions.toLocations([{ uri, range: diagnostic.range }]);
  const placed = error && (yield* placeError(projects.compiler, error, String(diagnostic.message)));
  if (!placed) return undefined;
  try {
    const location = yield* positions.toPlace(placed.location);
    const details = placed.detail ? [{ location, message: placed.detail }] : [];
    const related = [...details, ...(diagnostic.relatedInformation ?? [])];
    return {
      ...diagnostic,
      range: location.range,
      message: placed.message,
      ...(related.length && { relatedInformation: related }),
    };
  } catch (cause) {
    // The key has no place in the user's text, so the error stays where it is.
    if (cause instanceof Refused) return undefined;
    throw cause;
  }
}
