// GET /posts?sort=-author.name&fields=title,author.name, and PATCH /posts/0 with {"comments.0.text":"Hi"}.
import { createServer, type IncomingMessage } from 'node:http';
import { allowPaths, dynamic, get, getOrThrow, PathError, pick, setIn } from 'surepath';
import { z } from 'zod';

const Post = z.strictObject({
  title: z.string(),
  views: z.int(),
  draft: z.boolean(),
  author: z.strictObject({ name: z.string(), email: z.string() }),
  comments: z.array(z.strictObject({ text: z.string() })),
});
type Post = z.infer<typeof Post>;

const posts: Post[] = [
  {
    title: 'Engines',
    views: 10,
    draft: false,
    author: { name: 'Ada', email: 'ada@example.org' },
    comments: [{ text: 'First' }],
  },
  {
    title: 'Compilers',
    views: 9,
    draft: true,
    author: { name: 'Grace', email: 'grace@example.org' },
    comments: [],
  },
];

const allow = allowPaths<Post>();
// An order tells of a field's values, so a client may sort only by what it may read.
const sortable = allow('title', 'views', 'author.name');
const readable = allow(...sortable.paths, 'draft', 'comments');
const editable = allow('title', 'draft', 'comments[*].text');

function list(query: URLSearchParams): object[] {
  const sort = query.get('sort') ?? 'title';
  const by = sortable.parse(sort.replace(/^-/, ''));
  const fields = query.get('fields')?.split(',').map(readable.parse) ?? readable.paths;
  const ascending = (one: Post, other: Post): number =>
    Number(get(one, by) > get(other, by)) - Number(get(one, by) < get(other, by));
  return [...posts]
    .sort((one, other) => (sort.startsWith('-') ? ascending(other, one) : ascending(one, other)))
    .map((post) => pick(post, fields));
}

function edit(post: Post, body: unknown): Post {
  let changed = post;
  for (const [text, value] of Object.entries(z.record(z.string(), z.unknown()).parse(body))) {
    const path = editable.parse(text);
    // Any index is allowed, so make sure that the comment is there.
    getOrThrow(post, path);
    // The value's type is not known yet. The schema checks it before anything is stored.
    changed = setIn(changed, dynamic(path), value);
  }
  return Post.parse(changed);
}

type Answer = [status: number, body: unknown, headers?: Record<string, string>];

/** A body in chunks states no length, so its bytes are counted. Past the limit they are dropped. */
async function bodyOf(request: IncomingMessage, limit: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  return size <= limit ? Buffer.concat(chunks).toString() : undefined;
}

async function answer(request: IncomingMessage): Promise<Answer> {
  const { pathname: path, searchParams } = new URL(`http://localhost${request.url}`);
  if (path === '/posts') {
    // Node leaves out the body of the answer to HEAD.
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    return isRead ? [200, list(searchParams)] : [405, 'Not allowed', { allow: 'GET, HEAD' }];
  }
  const id = Number(/^\/posts\/(\d+)$/.exec(path)?.[1]);
  if (!posts[id]) return [404, 'Not found'];
  if (request.method !== 'PATCH') return [405, 'Not allowed', { allow: 'PATCH' }];
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    return [415, 'Send JSON', { 'accept-patch': 'application/json' }];
  }

  const body = await bodyOf(request, 100_000);
  if (body === undefined) return [413, 'Too large'];
  // The post is read only now, since another request may have changed it meanwhile.
  return [200, pick((posts[id] = edit(posts[id], JSON.parse(body))), readable.paths)];
}

function refusal(error: unknown): Answer {
  if (error instanceof PathError && error.reason !== 'usage') return [400, error.message];
  if (error instanceof z.ZodError) return [422, z.prettifyError(error)];
  if (error instanceof SyntaxError) return [400, 'The body is no JSON'];
  console.error(error);
  return [500, 'The request failed'];
}

const server = createServer(async (request, response) => {
  const [status, body, headers] = await answer(request).catch(refusal);
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify(body));
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () =>
  console.log(JSON.stringify(server.address())),
);
