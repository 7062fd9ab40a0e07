import type ts from 'typescript';
import { nodeAt } from '../core/keys/find.js';
import { distinctBy, withoutCounterpart, type Location } from '../core/compiler/locations.js';
import { unmapped } from '../core/lookups/refused.js';
import type { MappingOf } from './mapping.js';

export const PROPERTY = 'property' as ts.ScriptElementKind;

const ADVICE =
  'List surepath/plugin before that plugin in tsconfig.json, or move the path into a TypeScript file.';

/** Between the spans of the service below, and the core's locations. */
export interface Spans {
  /** Throws if the user's text has no such place. */
  toSpan(location: Location): ts.DocumentSpan;
  toLocations(span: ts.DocumentSpan): Location[];
  /** Generated code may repeat a path, and map only one of its copies. */
  withoutCopies<Path>(paths: Path[], locate: (path: Path) => Location): Path[];
  /** Where a request's range lies in the compiler's text. */
  fromRequest(location: Location): Location;
  /** The position at which to ask the service below about a location. */
  toRequest(location: Location): number;
}

export function createSpans(service: ts.LanguageService, mappingOf: MappingOf): Spans {
  function toSpan(location: Location): ts.DocumentSpan {
    const mapping = mappingOf(location.file);
    const mapped = mapping ? mapping.toUser(location) : location;
    if (!mapped) throw unmapped(location.file, ADVICE);
    const { file, start, end } = mapped;
    return { fileName: file, textSpan: { start, length: end - start } };
  }

  function stringAt({ file, start }: Location): string {
    const tree = service.getProgram()?.getSourceFile(file);
    return `${file} ${tree && nodeAt(tree, start).getText()}`;
  }

  return {
    toSpan,
    toLocations({ fileName: file, textSpan: { start, length } }) {
      const location = { file, start, end: start + length };
      const mapped = mappingOf(file)?.toProgram(location) ?? [location];
      return mapped.length ? mapped : [withoutCounterpart(file, start)];
    },
    withoutCopies(paths, locate) {
      const generated = paths.filter((path) => mappingOf(locate(path).file));
      const isMapped = (at: Location): boolean => !!mappingOf(at.file)?.toUser(at);
      const mapped = new Set(generated.map(locate).filter(isMapped).map(stringAt));
      const copies = new Set(
        generated.filter((path) => !isMapped(locate(path)) && mapped.has(stringAt(locate(path)))),
      );
      return paths.filter((path) => !copies.has(path));
    },
    fromRequest(location) {
      const mapping = mappingOf(location.file);
      if (!mapping?.mapsRequests) return location;
      return mapping.toProgram(location)[0] ?? { file: location.file, start: -1, end: -1 };
    },
    toRequest: (location) =>
      mappingOf(location.file)?.mapsRequests ? toSpan(location).textSpan.start : location.start,
  };
}

/** Generated code may give one place of the user's several times. */
export function distinctSpans<Span extends ts.DocumentSpan>(spans: readonly Span[]): Span[] {
  return distinctBy(spans, ({ fileName, textSpan }) => ({ file: fileName, start: textSpan.start }));
}
