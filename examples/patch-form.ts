// A form edits a stored post. It names only what it changes, and only what the allow-list has.
import { allowPaths, fieldName, fromPairs, parsePath, PathError } from 'surepath';
import { z } from 'zod';

const Post = z.strictObject({
  title: z.string().min(1),
  // A blank clears it, since it cannot be an empty string.
  subtitle: z.string().min(1).optional(),
  views: z.int(),
  comments: z.array(z.strictObject({ author: z.string(), text: z.string().min(1) })),
});
type Post = z.infer<typeof Post>;
const editable = allowPaths<Post>()('title', 'subtitle', 'comments[*].text');

function edit(post: Post, form: URLSearchParams): Post {
  // The allow-list takes one spelling, so `comments[1][text]` becomes `comments.1.text` first.
  for (const name of form.keys()) editable.parse(fieldName(parsePath(name)));
  return Post.parse(fromPairs(Post, form, { base: post }));
}

const stored: Post = {
  title: 'Engines',
  subtitle: 'A draft',
  views: 10,
  comments: [
    { author: 'Ada', text: 'First' },
    { author: 'Grace', text: 'Second' },
    { author: 'Alan', text: 'Third' },
  ],
};

function receive(body: string): string {
  try {
    return JSON.stringify(edit(stored, new URLSearchParams(body)));
  } catch (error) {
    if (error instanceof PathError) return `400 ${error.message}`;
    if (!(error instanceof z.ZodError)) throw error;
    return `422 ${error.issues.map(({ path }) => fieldName(path)).join()}`;
  }
}

console.log(receive('comments[1][text]=Edited&subtitle='));
console.log(receive('comments[1][author]=Eve'));
console.log(receive('comments='));
console.log(receive('comments[3][text]=New'));
console.log(receive('title='));
