// A section stands between `<!-- name -->` and `<!-- end -->` on one of the pages.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test/support/compilers.js';

const PAGES = ['README.md', 'docs/performance.md'];

function find(
  name: string,
): { file: string; before: string; text: string; after: string } | undefined {
  for (const page of PAGES) {
    const file = join(ROOT, page);
    const parts = new RegExp(`^([^]*<!-- ${name} -->)([^]*?)(<!-- end -->[^]*)$`);
    const [whole, before = '', text = '', after = ''] =
      parts.exec(readFileSync(file, 'utf8')) ?? [];
    if (whole) return { file, before, text, after };
  }
  return undefined;
}

export function readSection(name: string): string {
  const place = find(name);
  if (!place) throw new Error(`No page has the section '${name}'`);
  return place.text;
}

/** Most sections are only printed, so a page need not have a place for one. */
export function writeSection(name: string, text: string): void {
  const place = find(name);
  if (place) writeFileSync(place.file, `${place.before}\n\n${text}\n${place.after}`);
}
