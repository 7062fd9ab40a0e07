import { putOwn } from './properties.js';

/** Up to this, an integer key costs an object no more than any other. */
export const NEAR_INDICES = 16;

const FAR_INDEX = 4_000_000_000;

/** V8 reserves a slot for every integer key below a new one, unless it has seen one far out. */
export function makeSparse(object: object): void {
  if (Object.hasOwn(object, FAR_INDEX)) return;
  putOwn(object, FAR_INDEX, undefined);
  Reflect.deleteProperty(object, FAR_INDEX);
}
