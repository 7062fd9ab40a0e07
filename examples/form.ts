// Form fields to a nested object. The names come from the client, so the guards matter.
import { PathError, unflatten } from 'surepath';

function receive(body: string): string {
  try {
    return JSON.stringify(unflatten(new URLSearchParams(body)));
  } catch (error) {
    if (error instanceof PathError) return `400 ${error.reason}`;
    throw error;
  }
}

console.log(receive('user[name]=Ada&lines[0][sku]=A1&lines[1][sku]=B2&tags[]=gift'));
console.log(receive('__proto__[admin]=true'));
console.log(receive('lines[3000000000]=x'));
