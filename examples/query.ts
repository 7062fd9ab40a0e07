// A client chooses the order and the fields of a list, but only among the paths that are allowed.
import { allowPaths, get, PathError, pick } from 'surepath';

const posts = [
  { title: 'Engines', author: { name: 'Ada', email: 'ada@example.org' } },
  { title: 'Compilers', author: { name: 'Grace', email: 'grace@example.org' } },
];
const readable = allowPaths<(typeof posts)[number]>()('title', 'author.name');

function list(query: string): string {
  const asked = new URLSearchParams(query);
  try {
    const by = readable.parse(asked.get('sort') ?? 'title');
    const fields = asked.get('fields')?.split(',').map(readable.parse) ?? readable.paths;
    const sorted = [...posts].sort((one, other) => get(one, by).localeCompare(get(other, by)));
    return JSON.stringify(sorted.map((post) => pick(post, fields)));
  } catch (error) {
    if (error instanceof PathError && error.reason !== 'usage') return `400 ${error.message}`;
    throw error;
  }
}

console.log(list('sort=title&fields=title'));
console.log(list('fields=author.email'));
console.log(list('sort=titel'));
