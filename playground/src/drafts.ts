// Each tab keeps its own drafts, so that two tabs on one example do not overwrite each other.

const inMemory = new Map<string, string>();

export function recall(name: string): string | undefined {
  try {
    return inMemory.get(name) ?? sessionStorage.getItem(`surepath ${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether the text will outlast a reload. */
export function keep(name: string, text: string): boolean {
  inMemory.set(name, text);
  try {
    sessionStorage.setItem(`surepath ${name}`, text);
    return true;
  } catch {
    // Storage is full or forbidden.
    return false;
  }
}
