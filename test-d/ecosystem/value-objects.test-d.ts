import { ObjectId } from 'bson';
import type { Dayjs } from 'dayjs';
import { Decimal } from 'decimal.js';
import { expectType } from 'tsd';
import { diff, flatten, omit, paths, updateAllIn, type Paths } from 'surepath';
import { a } from '../schemas.js';

const row = { link: new URL('https://example.org/'), lead: new ObjectId(), sum: new Decimal(1) };
expectType<{ link: URL; lead: ObjectId; sum: Decimal }>(flatten(row));
expectType<('link' | 'lead' | 'sum')[]>(paths(row));
expectType<{ 'at.from': Dayjs; 'at.to': Dayjs | null }>(
  flatten(a<{ at: { from: Dayjs; to: Dayjs | null } }>()),
);
expectType<ObjectId | undefined>(flatten(a<{ ids: ObjectId[] }>())['ids.0']);
// @ts-expect-error it is not taken apart
void flatten(row)['sum.d'];
// A path may still read a part of it.
'sum.d' satisfies Paths<typeof row>;
for (const change of diff(row, row)) if (change.path === 'sum') expectType<Decimal>(change.value);
// @ts-expect-error nor does diff enter it
diff(row, row).some(({ path }) => path === 'sum.d');

// The root stands for its JSON, and a plain object is entered whatever methods it has.
declare class User {
  name: string;
  hash: string;
  toJSON(): { name: string };
}
expectType<{ name: string }>(flatten(a<User>()));
// Nothing says which overload a call without options takes, so any key may be there.
declare class Stored {
  toJSON(options?: { virtuals: false }): { _id: string; title?: string };
  toJSON<Fields>(options?: object): Fields & { _id: string };
}
expectType<Record<string, unknown>>(flatten(a<Stored>()));
expectType<{ user: User }>(flatten({ user: a<User>() }));
expectType<number>(flatten({ own: { n: 1, toJSON: () => 1 } })['own.n']);

const sent = a<{ headers: Headers; query: URLSearchParams }>();
expectType<Headers>(omit(sent, '**.headers.authorization').headers);
expectType<URLSearchParams>(omit(sent, '**.token').query);
updateAllIn(sent, '**.token', (token) => token.slice(-4));
// @ts-expect-error no path names a header
omit(sent, 'headers.authorization');
