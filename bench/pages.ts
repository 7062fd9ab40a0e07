// A section stands between `<!-- name -->` and `<!-- end -->` on one of the pages.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test/support/compilers.js';

const PAGES = ['README.md', 'docs/performance.md', 'docs/benchmarks.md'];

function find(name: string): { file: string; before: string; text: string; after: string } {
  for (const page of PAGES) {
    const file = join(ROOT, page);
    const parts = new RegExp(`^([^]*<!-- ${name} -->)([^]*?)(<!-- end -->[^]*)$`);
    const [whole, before = '', text = '', after = ''] =
      parts.exec(readFileSync(file, 'utf8')) ?? [];
    if (whole) return { file, before, text, after };
  }
  throw new Error(`No page has a place for the section '${name}'`);
}

export function readSection(name: string): string {
  return find(name).text;
}

export function writeSection(name: string, text: string): void {
  const { file, before, after } = find(name);
  writeFileSync(file, `${before}\n\n${text}\n${after}`);
}
