import type ts from 'typescript';
import { cached } from '../core/cached.js';
import type { Location } from '../core/locations.js';
import { failureNotice, Refused } from '../core/refused.js';
import { runNow, type Task } from '../core/task.js';
import { compilerFor } from './answers.js';
import { codeFixes, definition, quickInfo, references } from './lookups.js';
import type { MappingOf } from './mapping.js';
import { renameInfo, renameLocations, type RenameOptions } from './renames.js';
import type { Request } from './request.js';
import { createSpans } from './spans.js';

interface Surroundings {
  log(text: string): void;
  /** Shows the user that the answer to a request at this place is not whole. */
  warn(text: string, at: Location): void;
  isCancelled(): boolean;
  readonly mappingOf?: MappingOf;
}

type Handler<Answer> = (request: Request) => Task<Answer | undefined>;

/** A language service that also follows paths. */
export function withPaths(
  typescript: typeof ts,
  service: ts.LanguageService,
  { log, warn, isCancelled, mappingOf = () => undefined }: Surroundings,
): ts.LanguageService {
  const spans = createSpans(service, mappingOf);
  const compilerOf = cached((program: ts.Program) => compilerFor(typescript, program));
  const lastRename = cached((_: ts.Program) => new Map<string, ts.RenameLocation[] | undefined>());
  const checkpoint = (): void => {
    if (isCancelled()) throw new typescript.OperationCanceledException();
  };

  /** `undefined` if the handler has nothing to add or fails, and then the compiler's own answer goes out. */
  function attempt<Answer>(
    handler: Handler<Answer>,
    file: string,
    start: number,
    end = start,
  ): Answer | undefined {
    try {
      const program = service.getProgram();
      if (!program) return undefined;
      const cursor = spans.fromRequest({ file, start, end });
      const request = { compiler: compilerOf(program), service, spans, position: start, cursor };
      return runNow(handler(request), checkpoint);
    } catch (error) {
      if (error instanceof typescript.OperationCanceledException || error instanceof Refused) {
        throw error;
      }
      log(`a request failed, and the compiler answered alone. ${(error as Error).stack}`);
      warn(failureNotice((error as Error).message), { file, start, end });
      return undefined;
    }
  }

  /** A lookup changes nothing, so where ours is refused the compiler's may go out, with a warning. */
  const lookUp: typeof attempt = (handler, file, start, end = start) => {
    try {
      return attempt(handler, file, start, end);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      warn(`surepath left out the paths. ${error.message}`, { file, start, end });
      return undefined;
    }
  };

  /** tsserver asks twice for one rename, and only its first question can be refused with a reason. */
  function plan(
    file: string,
    position: number,
    options: RenameOptions,
  ): ts.RenameLocation[] | undefined {
    const known = lastRename(service.getProgram() as ts.Program);
    const question = JSON.stringify([file, position, options]);
    if (known.has(question)) return known.get(question);
    const locations = attempt((request) => renameLocations(request, options), file, position);
    known.clear();
    known.set(question, locations);
    return locations;
  }

  const overrides: Partial<ts.LanguageService> = {
    getDefinitionAndBoundSpan: (file, position) =>
      lookUp(definition, file, position) ?? service.getDefinitionAndBoundSpan(file, position),
    getDefinitionAtPosition: (file, position, ...rest) =>
      lookUp(definition, file, position)?.definitions ??
      service.getDefinitionAtPosition(file, position, ...rest),
    getQuickInfoAtPosition: (file, position, ...rest) =>
      lookUp(quickInfo, file, position) ?? service.getQuickInfoAtPosition(file, position, ...rest),
    findReferences: (file, position) =>
      lookUp(references, file, position) ?? service.findReferences(file, position),
    getReferencesAtPosition: (file, position) =>
      lookUp(references, file, position)?.flatMap((group) => group.references) ??
      service.getReferencesAtPosition(file, position),
    getRenameInfo(file, position, given) {
      const preferences = (given ?? {}) as ts.UserPreferences;
      try {
        const info =
          attempt(renameInfo, file, position) ?? service.getRenameInfo(file, position, preferences);
        if (info.canRename) {
          plan(file, position, { inStrings: false, inComments: false, preferences });
        }
        return info;
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        return { canRename: false, localizedErrorMessage: error.message };
      }
    },
    findRenameLocations(file, position, inStrings, inComments, given) {
      const preferences =
        typeof given === 'object' ? given : { providePrefixAndSuffixTextForRename: !!given };
      return (
        plan(file, position, { inStrings: !!inStrings, inComments: !!inComments, preferences }) ??
        service.findRenameLocations(file, position, inStrings, inComments, preferences)
      );
    },
    getCodeFixesAtPosition: (file, start, end, ...rest) => [
      ...(lookUp(codeFixes, file, start, end) ?? []),
      ...service.getCodeFixesAtPosition(file, start, end, ...rest),
    ],
  };
  return withOverrides(service, overrides);
}

/** Not a copy, because the plugin below may change its methods when it is switched on. */
export function withOverrides(
  service: ts.LanguageService,
  overrides: Partial<ts.LanguageService>,
): ts.LanguageService {
  return new Proxy(service, {
    get: (target, name) => Reflect.get(Object.hasOwn(overrides, name) ? overrides : target, name),
    // A plugin above may patch the service that it is given.
    set: (_, name, value) => Reflect.set(overrides, name, value),
  });
}
