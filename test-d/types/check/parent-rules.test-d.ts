import { set, setIn, trySet } from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

// The kind of a created parent
const sparse = a<{
  list?: number[];
  ranks?: Record<string, string>;
  seats: Record<number, string> | null;
}>();
set(sparse, 'list.0', 1);
set(sparse, 'list[3]', 1);
set(sparse, ['list', 3], 1);
set(sparse, `list[${a<number>()}]`, 1);
trySet(sparse, 'list.3', 1);
set(config, 'hosts.3.name', 'x');
// @ts-expect-error would make an object
set(sparse, 'list.3', 1);
// @ts-expect-error would make an object
setIn(sparse, ['list', '3'], 1);
// @ts-expect-error would make an object
set(sparse, `list.${a<number>()}`, 1);
set(sparse, 'ranks["0"]', 'x');
set(sparse, 'seats.507', 'x');
set(sparse, ['seats', '507'], 'x');
// @ts-expect-error would make an array
set(sparse, 'ranks.0', 'x');
// @ts-expect-error would make an array
set(sparse, 'seats[507]', 'x');
// @ts-expect-error would make an array
set(sparse, ['seats', 507], 'x');

const either = a<{ state: 'new'; owner: null } | { state: 'taken'; owner: { name: string } }>();
trySet(either, 'owner.name', 'x');
// @ts-expect-error would give a new one an owner
set(either, 'owner.name', 'x');

set(a<[number] | [number, number]>(), '0', 1);
// @ts-expect-error would overrun the shorter one
set(a<[number] | [number, number]>(), '1', 1);

// An array and an object share the index, and only one of them has the rest of the path.
const rowsOrNote = a<{ body?: { id: number }[] | { 1: string } }>();
// @ts-expect-error it would put a row in place of the note
set(rowsOrNote, 'body.1.id', 1);
set(rowsOrNote, 'body[1].id', 1);
const noteOrRows = a<{ body?: [string] | Record<string, { id: number }> }>();
// @ts-expect-error it would put a row in place of the note
setIn(noteOrRows, 'body.0.id', 1);
setIn(noteOrRows, 'body["0"].id', 1);
set(a<{ body?: { id: number }[] | { 1: { id: number } } }>(), 'body.1.id', 1);

// A field in a row is written under the name that `fieldName` gives.
const form = a<{
  rows: { tags: string[]; notes?: string[] }[];
  byId: Record<string, { tags: string[] }>;
  lists: Record<string, string[]>;
  grid: number[][];
  home?: { tags: string[] };
}>();
const [row, id] = [a<number>(), a<string>()];
setIn(form, `rows.${row}.tags.${row}`, 'x');
set(form, 'rows.1.tags.2', 'x');
setIn(form, `byId.${id}.tags.${row}`, 'x');
setIn(form, `grid.${row}.${row}`, 1);
// @ts-expect-error the list itself may be missing
setIn(form, `rows.${row}.notes.${row}`, 'x');
// @ts-expect-error a new entry would be an object
setIn(form, `lists.${id}.${row}`, 'x');
// @ts-expect-error its parent may be missing
setIn(form, `home.tags.${row}`, 'x');
