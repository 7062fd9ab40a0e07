// `import 'surepath/strict'`, once in a project: `any` and `unknown` no longer switch the check off.

declare global {
  interface SurepathSettings {
    strict: true;
  }
}

export {};
