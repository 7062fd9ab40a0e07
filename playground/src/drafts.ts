// Each tab keeps its own drafts, so that two tabs on one example do not overwrite each other.

const inMemory = new Map<string, string>();

export function recall(name: string): string | undefined {
  try {
    return inMemory.get(name) ?? sessionStorage.getItem(`surepath ${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keep(name: string, text: string): void {
  inMemory.set(name, text);
  try {
    sessionStorage.setItem(`surepath ${name}`, text);
  } catch {
    // Storage is full or forbidden. The address still holds the open text.
  }
}
