// A posted form with numbers, checkboxes and rows. The schema says what each text means, and then checks it.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { fieldName, fromPairs, PathError } from 'surepath';
import * as v from 'valibot';

const Order = v.object({
  name: v.string(),
  // A browser sends nothing for a box that is not ticked.
  gift: v.optional(v.boolean(), false),
  extras: v.optional(v.array(v.picklist(['card', 'ribbon'])), []),
  lines: v.array(
    v.object({ sku: v.string(), count: v.pipe(v.number(), v.integer(), v.minValue(1)) }),
  ),
});
const shape = toStandardJsonSchema(Order);

function receive(body: string): string {
  try {
    const order = v.safeParse(Order, fromPairs(shape, new URLSearchParams(body)));
    if (order.success) return JSON.stringify(order.output);
    return `422 ${order.issues.map(({ path }) => fieldName(path)).join()}`;
  } catch (error) {
    if (error instanceof PathError && error.reason !== 'usage') return `400 ${error.reason}`;
    throw error;
  }
}

console.log(
  receive(
    'name=Ada&gift=on&extras=card&lines[0][sku]=007&lines[0][count]=2&lines[2][sku]=B&lines[2][count]=1',
  ),
);
console.log(receive('name=Ada&lines[0][sku]=A&lines[0][count]='));
console.log(receive('name=Ada&admin=true'));
console.log(receive('__proto__[admin]=true'));
