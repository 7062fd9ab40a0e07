import { readFileSync, statSync } from 'node:fs';

interface DiskTexts {
  /** `true` also for a file that cannot be read, which the compiler may still have. */
  mayHold(file: string, text: string): boolean;
}

/** Reading a file is far cheaper than fetching its tree, and seeing that it is unchanged is cheaper still. */
export function createDiskTexts(): DiskTexts {
  const known = new Map<string, { changed: number; size: number; content: Buffer }>();
  return {
    mayHold(file, text) {
      try {
        const { ctimeMs: changed, size } = statSync(file);
        let entry = known.get(file);
        if (entry?.changed !== changed || entry.size !== size) {
          entry = { changed, size, content: readFileSync(file) };
          known.set(file, entry);
        }
        return entry.content.includes(text);
      } catch {
        known.delete(file);
        return true;
      }
    },
  };
}
