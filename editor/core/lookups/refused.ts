import type { Key } from '../keys/keys.js';

/** An error that is meant for the user, as opposed to a fault of ours. */
export class Refused extends Error {}

/** Without a line, as the compiler's text of a Vue or Svelte file is not the user's. */
export function quote({ text }: Key): string {
  return `${text.getText()} in ${baseName(text.getSourceFile().fileName)}`;
}

export function unmapped(file: string, advice: string): Refused {
  return new Refused(
    `${baseName(file)} has this key in a path, but its place in your text is not known, because another plugin generates that file's code. ${advice}`,
  );
}

/** Shown once, when a fault of ours has let the compiler's own answer out. */
export function failureNotice(cause: string): string {
  return `surepath failed, so references and renames may leave out paths. The server's log has more. ${cause}`;
}

function baseName(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}
