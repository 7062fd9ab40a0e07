import type { Diagnostic } from 'vscode-languageserver-protocol';
import { placeError } from '../core/messages/errors.js';
import { Refused } from '../core/lookups/refused.js';
import { mayBeOurs } from '../core/messages/sentences.js';
import { each, type Task } from '../core/compiler/task.js';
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
  { params, projects, positions, session }: Request,
  diagnostic: Diagnostic,
): Task<Diagnostic | undefined> {
  const { uri } = params.textDocument;
  const [error] = yield* positions.toLocations([{ uri, range: diagnostic.range }]);
  const placed = error && (yield* placeError(projects.compiler, error, String(diagnostic.message)));
  if (!placed) return undefined;
  try {
    const location = yield* positions.toPlace(placed.location);
    const { message, detail } = placed;
    const isApart = session.takesRelatedInformation;
    const details = detail && isApart ? [{ location, message: detail }] : [];
    const related = [...details, ...(diagnostic.relatedInformation ?? [])];
    return {
      ...diagnostic,
      range: location.range,
      message: detail && !isApart ? `${message}\n${detail}` : message,
      ...(related.length && { relatedInformation: related }),
    };
  } catch (cause) {
    // The key has no place in the user's text, so the error stays where it is.
    if (cause instanceof Refused) return undefined;
    throw cause;
  }
}
