import { get, set } from 'surepath';

const info = { Gen: { name: 'Genesis', chapters: 50 } };

set(info, 'Gen.chapters', 51);
console.log(get(info, 'Gen.name'), get(info, 'Gen.chapters'));

get(info, 'Gen.nmae');
