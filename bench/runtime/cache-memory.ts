// Prints the most heap that a library holds on to while it reads paths that never repeat.
import { strictEqual } from 'node:assert';
import { STRING_GETTERS } from './contenders.js';
import { heapInUse } from './heap.js';

const [library = '', size = ''] = process.argv.slice(2);
const get = await STRING_GETTERS[library]?.load();
const data = { users: new Array<object>(Number(size)).fill({ id: 1 }) };

const before = heapInUse();
let most = 0;
for (let index = 0; index < data.users.length; index++) {
  strictEqual(get?.(data, `users.${index}.id`), 1);
  if (index % 50_000 === 0) most = Math.max(most, heapInUse() - before);
}
console.log(String(most));
