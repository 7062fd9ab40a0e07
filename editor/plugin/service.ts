import type ts from 'typescript';
import { cached } from '../core/compiler/cached.js';
import { Completer } from '../core/completions/completions.js';
import { propInBraces } from '../core/completions/jsx-props.js';
import type { Location } from '../core/compiler/locations.js';
import { failureNotice, Refused } from '../core/lookups/refused.js';
import { mayBeOurs } from '../core/messages/sentences.js';
import { showsMachinery } from '../core/messages/signatures.js';
import { runNow, type Task } from '../core/compiler/task.js';
import { compilerFor } from './answers.js';
import { completions, entryDetails, withQuotedProps } from './completions.js';
import { placeDiagnostic } from './diagnostics.js';
import {
  codeFixes,
  definition,
  highlights,
  quickInfo,
  references,
  typeDefinition,
} from './lookups.js';
import type { MappingOf } from './mapping.js';
import { renameInfo, renameLocations, type RenameOptions } from './renames.js';
import type { Request } from './request.js';
import { plainHelp, plainHover, textOfItem } from './signatures.js';
import { createSpans } from './spans.js';

interface Surroundings {
  log(text: string): void;
  /** Shows the user that the answer to a request at this place is not whole. */
  warn(text: string, at: Location): void;
  isCancelled(): boolean;
  readonly mappingOf?: MappingOf;
}

/** In a long file, tsserver first reports on the lines that are in view. The declarations leave that out. */
interface RegionService extends ts.LanguageService {
  getRegionSemanticDiagnostics(
    file: string,
    ranges: ts.TextRange[],
  ): { diagnostics: ts.Diagnostic[] } | undefined;
}

type Handler<Answer> = (request: Request) => Task<Answer | undefined>;

/** A language service that also follows paths. */
export function withPaths(
  typescript: typeof ts,
  service: ts.LanguageService,
  { log, warn, isCancelled, mappingOf = () => undefined }: Surroundings,
): ts.LanguageService {
  const usualSpans = createSpans(service, mappingOf);
  const completionSpans = createSpans(service, (file) => {
    const mapping = mappingOf(file);
    return mapping?.forCompletions ?? mapping;
  });
  const completer = new Completer();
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
    spans = usualSpans,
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

  /** For what an editor asks unbidden, which is not worth a warning where it has no place. */
  const offer: typeof attempt = (...parameters) => {
    try {
      return attempt(...parameters);
    } catch (error) {
      if (error instanceof Refused) return undefined;
      throw error;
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

  function withOursPlaced(file: string, diagnostics: ts.Diagnostic[]): ts.Diagnostic[] {
    return diagnostics.map((diagnostic) => {
      const { code, messageText, start = 0 } = diagnostic;
      const message = typescript.flattenDiagnosticMessageText(messageText, '\n');
      const place: Handler<ts.Diagnostic> = (request) =>
        placeDiagnostic(request, diagnostic, message);
      return (mayBeOurs(code, message) && offer(place, file, start)) || diagnostic;
    });
  }

  const overrides: Partial<RegionService> = {
    getDefinitionAndBoundSpan: (file, position) =>
      lookUp(definition, file, position) ?? service.getDefinitionAndBoundSpan(file, position),
    getDefinitionAtPosition: (file, position, ...rest) =>
      lookUp(definition, file, position)?.definitions ??
      service.getDefinitionAtPosition(file, position, ...rest),
    getTypeDefinitionAtPosition: (file, position) =>
      lookUp(typeDefinition, file, position) ?? service.getTypeDefinitionAtPosition(file, position),
    getDocumentHighlights: (file, position, files) =>
      offer(highlights, file, position) ?? service.getDocumentHighlights(file, position, files),
    getQuickInfoAtPosition(file, position, ...rest) {
      const ours = lookUp(quickInfo, file, position);
      const own = ours ? undefined : service.getQuickInfoAtPosition(file, position, ...rest);
      return own ? (offer((request) => plainHover(request, own), file, position) ?? own) : ours;
    },
    getSignatureHelpItems(file, position, options) {
      const own = service.getSignatureHelpItems(file, position, options);
      if (!own?.items.map(textOfItem).some(showsMachinery)) return own;
      return offer((request) => plainHelp(request, own), file, position) ?? own;
    },
    getCompletionsAtPosition(file, position, options, ...rest) {
      const complete = (request: Request): Task<ts.CompletionInfo | undefined> =>
        completions(completer, request);
      // A blank asks for the names of imports, and would open a list after each comma of a patch.
      const ours =
        options?.triggerCharacter !== ' ' &&
        offer(complete, file, position, position, completionSpans);
      if (ours) return ours;
      const own = service.getCompletionsAtPosition(file, position, options, ...rest);
      const mayQuote =
        options?.jsxAttributeCompletionStyle === 'auto' &&
        own?.entries.some(({ insertText }) => propInBraces(insertText));
      return (
        (mayQuote && own && offer((request) => withQuotedProps(request, own), file, position)) ||
        own
      );
    },
    getCompletionEntryDetails: (file, position, name, ...rest) =>
      offer(
        (request) => entryDetails(completer, request, name),
        file,
        position,
        position,
        completionSpans,
      ) ?? service.getCompletionEntryDetails(file, position, name, ...rest),
    getSemanticDiagnostics: (file) => withOursPlaced(file, service.getSemanticDiagnostics(file)),
    getRegionSemanticDiagnostics(file, ranges) {
      const region = (service as RegionService).getRegionSemanticDiagnostics(file, ranges);
      return region && { ...region, diagnostics: withOursPlaced(file, region.diagnostics) };
    },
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
