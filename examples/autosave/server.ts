// GET gives the trip. PATCH takes the JSON of a `diff`, and answers 409 to a stale edit.
import express, { type Express } from 'express';
import { allowPaths, applyChanges, dynamic, PathError } from 'surepath';
import { z } from 'zod';

const Stop = z.strictObject({ id: z.string(), city: z.string(), nights: z.int().positive() });
const Trip = z.strictObject({
  owner: z.string(),
  title: z.string().min(1),
  note: z.string().optional(),
  stops: z.array(Stop),
});
export type Trip = z.infer<typeof Trip>;

const allow = allowPaths<Trip>()('title', 'note', 'stops');

export function createTripServer(trip: Trip): Express {
  function save(changes: { path: string }[]): [status: number, body: unknown] {
    try {
      // Nothing is awaited between this read and this write. A database needs a transaction here.
      trip = Trip.parse(applyChanges(trip, dynamic(changes), { allow }));
      return [200, trip];
    } catch (error) {
      if (error instanceof z.ZodError) return [422, z.prettifyError(error)];
      if (!(error instanceof PathError) || error.reason === 'usage') throw error;
      return [error.reason === 'conflict' ? 409 : 400, error.message];
    }
  }

  return express()
    .get('/', (_, response) => response.json(trip))
    .patch('/', express.json(), (request, response) => {
      const [status, body] = request.is('json') ? save(request.body) : [415, 'Send JSON'];
      response.status(status).json(body);
    });
}
