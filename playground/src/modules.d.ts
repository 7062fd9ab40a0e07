declare module 'virtual:webhooks' {
  const payloads: object;
  export default payloads;
}

declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type typescript from 'typescript';

  interface Worker {
    _languageService: typescript.LanguageService;
    getScriptFileNames(): string[];
  }
  export const ts: { typescript: typeof typescript };
  export function create(context: unknown, data: unknown): Worker;
  export function initialize(start: (context: unknown, data: unknown) => Worker): void;
}
