import type ts from 'typescript';
import { UNKNOWN_MAPPING, type Mapping } from './mapping.js';

type Match = [start: number, end: number, piece: { data: { navigation?: unknown } }];

/** What we use of Volar's `Language`, which Vue's plugin leaves on the project for other plugins. */
interface Language {
  readonly scripts: { get(file: string): Script | undefined };
  readonly maps: {
    get(
      code: unknown,
      script: Script,
    ): Record<
      'toSourceRange' | 'toGeneratedRange',
      (start: number, end: number, isLoose: false) => Iterable<Match>
    >;
  };
}

interface Script {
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

function languageOf(project: object): Language | undefined {
  return (project as { __vue__?: { language: Language } }).__vue__?.language;
}

export function hasVue(project: ts.server.Project): boolean {
  return !!languageOf(project);
}

export function vueMapping(project: ts.server.Project, tree: ts.SourceFile): Mapping | undefined {
  const language = languageOf(project);
  const script = language?.scripts.get(tree.fileName);
  if (!language || !script?.generated) return undefined;
  const { snapshot, generated } = script;
  const served = generated.languagePlugin.typescript?.getServiceScript(generated.root);
  if (!served) return UNKNOWN_MAPPING;
  const map = language.maps.get(served.code, script);
  // The generated code comes after as many blanks as the user's text is long.
  const margin = served.preventLeadingOffset ? 0 : snapshot.getLength();
  return {
    mapsRequests: true,
    toUser({ file, start, end }) {
      for (const [from, to, piece] of map.toSourceRange(start - margin, end - margin, false)) {
        if (snapshot.getText(from, to) !== tree.text.slice(start, end)) continue;
        // Vue expects no reference in `name="db.port"`, and would drop ours from a rename.
        if (!piece.data.navigation) piece.data = { ...piece.data, navigation: true };
        return { file, start: from, end: to };
      }
      return undefined;
    },
    toProgram: ({ file, start, end }) =>
      Array.from(map.toGeneratedRange(start, end, false), ([from, to]) => ({
        file,
        start: from + margin,
        end: to + margin,
      })),
  };
}
