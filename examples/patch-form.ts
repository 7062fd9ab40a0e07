// A form edits a stored post. It changes only what it sends, and can send only what `Editable` has.
import { fieldName, fromPairs, PathError } from 'surepath';
import { z } from 'zod';

const Link = z.object({ id: z.string().default(() => crypto.randomUUID()), url: z.url() });
const Editable = z.object({
  title: z.string().min(1),
  // A blank clears it, since it cannot be an empty string.
  subtitle: z.string().min(1).optional(),
  tags: z.array(z.string()),
  links: z.array(Link),
});
const Post = Editable.extend({
  views: z.int(),
  links: z.array(Link.extend({ clicks: z.int().default(0) })),
});

const stored: z.infer<typeof Post> = {
  title: 'Engines',
  subtitle: 'A draft',
  tags: ['steam'],
  views: 10,
  links: [
    { id: 'a', url: 'https://example.org/a', clicks: 1 },
    { id: 'b', url: 'https://example.org/b', clicks: 2 },
  ],
};

function receive(body: string): string {
  try {
    const edited = fromPairs(Editable, new URLSearchParams(body), { base: stored });
    return JSON.stringify(Post.parse(edited));
  } catch (error) {
    if (error instanceof z.ZodError) {
      return `422 ${error.issues.map(({ path }) => fieldName(path))}`;
    }
    if (!(error instanceof PathError) || error.reason === 'usage') throw error;
    return `400 ${error.reason}`;
  }
}

console.log(
  receive('links[0][id]=b&links[0][url]=https://example.org/c&links[]=&tags[]=&subtitle='),
);
console.log(receive('links[1][clicks]=1000'));
console.log(receive('links[0][id]=gone&links[0][url]=https://example.org/c'));
console.log(receive('title='));
