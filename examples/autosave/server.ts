// GET gives the trip. PATCH takes the JSON of a `diff`, and answers 409 to a stale edit.
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { allowPaths, applyChanges, dynamic, PathError } from 'surepath';
import { z } from 'zod';

const Trip = z.strictObject({
  owner: z.string(),
  title: z.string().min(1),
  note: z.string().optional(),
  stops: z.array(z.strictObject({ city: z.string(), nights: z.int().positive() })),
});
export type Trip = z.infer<typeof Trip>;

// An array whose length changes is one change, so `stops` stands beside the fields of its rows.
const editable = allowPaths<Trip>()('title', 'note', 'stops', 'stops[*].city', 'stops[*].nights');
const Changes = z.array(z.looseObject({ path: z.string() }));

type Answer = [status: number, body: unknown];

/** Past the limit, the bytes are dropped. */
async function bodyOf(request: IncomingMessage, limit: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  return size <= limit ? Buffer.concat(chunks).toString() : undefined;
}

function refusal(error: unknown): Answer {
  if (error instanceof PathError) return [error.reason === 'conflict' ? 409 : 400, error.message];
  if (error instanceof z.ZodError) return [422, z.prettifyError(error)];
  if (error instanceof SyntaxError) return [400, 'The body is no JSON'];
  console.error(error);
  return [500, 'The request failed'];
}

export function createTripServer(trip: Trip): Server {
  async function answer(request: IncomingMessage): Promise<Answer> {
    if (request.method === 'GET' || request.method === 'HEAD') return [200, trip];
    if (request.method !== 'PATCH') return [405, 'Not allowed'];
    const body = await bodyOf(request, 100_000);
    if (body === undefined) return [413, 'Too large'];

    const changes = Changes.parse(JSON.parse(body));
    for (const { path } of changes) editable.parse(path);
    // Nothing is awaited between this read and this write. A database needs a transaction here.
    trip = Trip.parse(applyChanges(trip, dynamic(changes)));
    return [200, trip];
  }

  return createServer(async (request, response) => {
    const [status, body] = await answer(request).catch(refusal);
    response.writeHead(status, { 'content-type': 'application/json', allow: 'GET, HEAD, PATCH' });
    response.end(JSON.stringify(body));
  });
}
