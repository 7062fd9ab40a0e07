import type ts from 'typescript';
import type { Location } from '../core/locations.js';

// The Vue and Svelte plugins give the compiler generated code, and map its answers to the user's
// text. Loaded after ours, they map our answers too. Loaded before, they cannot, so we must.

/** Between the compiler's text of a file and the user's. */
export interface Mapping {
  /** Whether the service below takes the user's positions, as well as giving them. */
  readonly mapsRequests: boolean;
  toUser(location: Location): Location | undefined;
  /** Generated code may hold a text more than once. */
  toProgram(location: Location): Location[];
}

/** `undefined` where the service below gives the compiler's own positions. */
export type MappingOf = (file: string) => Mapping | undefined;

type Span = [start: number, end: number, ...rest: unknown[]];

/** What we use of Volar's `Language`, which Vue's plugin leaves on the project for other plugins. */
interface VolarLanguage {
  readonly scripts: { get(file: string): VolarScript | undefined };
  readonly maps: {
    get(
      code: unknown,
      script: VolarScript,
    ): Record<
      'toSourceRange' | 'toGeneratedRange',
      (start: number, end: number, isLoose: false) => Iterable<Span>
    >;
  };
}

interface VolarScript {
  readonly snapshot: ts.IScriptSnapshot;
  readonly generated?: {
    root: unknown;
    languagePlugin: {
      typescript?: {
        getServiceScript(
          root: unknown,
        ): { code: unknown; preventLeadingOffset?: boolean } | undefined;
      };
    };
  };
}

interface SvelteSnapshot {
  getOriginalText(): string;
  getOriginalTextSpan(span: ts.TextSpan): ts.TextSpan | null;
  getGeneratedTextSpan(span: ts.TextSpan): ts.TextSpan | null;
}

const UNKNOWN: Mapping = { mapsRequests: true, toUser: () => undefined, toProgram: () => [] };

/** To be called while the plugin loads, when the project shows only the plugins before it. */
export function findMappings({ project, languageService }: ts.server.PluginCreateInfo): MappingOf {
  const vue = (project as { __vue__?: { language: VolarLanguage } }).__vue__?.language;
  const hasGenerator = Object.hasOwn(project, 'getScriptSnapshot');

  return (file) => {
    if (/\.([cm]?[jt]s|[jt]sx|json)$/.test(file)) return undefined;
    const tree = languageService.getProgram()?.getSourceFile(file);
    if (!tree) return undefined;
    const snapshot = svelteSnapshot(project.projectService, file);
    if (snapshot) return isBelow(languageService, tree) ? forSvelte(snapshot, tree) : undefined;
    const script = vue?.scripts.get(file);
    if (vue && script?.generated) return forVolar(vue, script, tree);
    const written = project.projectService.getScriptInfo(file)?.getSnapshot();
    return hasGenerator && written?.getLength() !== tree.text.length ? UNKNOWN : undefined;
  };
}

function forVolar(language: VolarLanguage, script: VolarScript, tree: ts.SourceFile): Mapping {
  const { snapshot, generated } = script;
  const served = generated?.languagePlugin.typescript?.getServiceScript(generated.root);
  if (!served) return UNKNOWN;
  const map = language.maps.get(served.code, script);
  // The generated code comes after as many blanks as the user's text is long.
  const margin = served.preventLeadingOffset ? 0 : snapshot.getLength();
  return {
    mapsRequests: true,
    toUser: ({ file, start, end }) =>
      Array.from(map.toSourceRange(start - margin, end - margin, false), ([from, to]) => ({
        file,
        start: from,
        end: to,
      })).find((found) => snapshot.getText(found.start, found.end) === tree.text.slice(start, end)),
    toProgram: ({ file, start, end }) =>
      Array.from(map.toGeneratedRange(start, end, false), ([from, to]) => ({
        file,
        start: from + margin,
        end: to + margin,
      })),
  };
}

function forSvelte(snapshot: SvelteSnapshot, tree: ts.SourceFile): Mapping {
  const movedTo = ({ file }: Location, span: ts.TextSpan | null): Location[] =>
    span ? [{ file, start: span.start, end: span.start + span.length }] : [];
  const spanOf = ({ start, end }: Location): ts.TextSpan => ({ start, length: end - start });
  return {
    mapsRequests: false,
    toUser: (location) =>
      movedTo(location, snapshot.getOriginalTextSpan(spanOf(location))).find(
        ({ start, end }) =>
          snapshot.getOriginalText().slice(start, end) ===
          tree.text.slice(location.start, location.end),
      ),
    toProgram: (location) => movedTo(location, snapshot.getGeneratedTextSpan(spanOf(location))),
  };
}

/** Svelte's plugin has no public way to its maps. */
function svelteSnapshot(
  service: ts.server.ProjectService,
  file: string,
): SvelteSnapshot | undefined {
  const symbol = Object.getOwnPropertySymbols(service).find(
    ({ description }) => description === 'sveltePluginPatchSymbol',
  );
  const snapshots = symbol && (Reflect.get(service, symbol) as Map<string, SvelteSnapshot>);
  return snapshots?.get(service.toCanonicalFileName(file));
}

/** Svelte's plugin may be switched on at any time, so its answer shows whether it is below ours. */
function isBelow(service: ts.LanguageService, tree: ts.SourceFile): boolean {
  const own = tree.getLineAndCharacterOfPosition(tree.end);
  const given = service.toLineColumnOffset?.(tree.fileName, tree.end) ?? own;
  return given.line !== own.line || given.character !== own.character;
}
