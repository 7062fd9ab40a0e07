import { get, set } from 'surepath';

const info = { Gen: { name: 'Genesis', chapters: 50 } };

set(info, 'Gen.chapters', 51);
console.log('Chapters:', get(info, 'Gen.chapters'));

console.log('Name:', get(info, 'Gen.nmae'));
