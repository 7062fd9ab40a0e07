import { expectType } from 'tsd';
import { flatten } from 'surepath';
import { a } from '../../schemas.js';

// Errors
class HttpError extends Error {
  status = 404;
}
const failed = flatten({ error: new Error('x'), http: new HttpError() });
expectType<Error | undefined>(failed.error);
expectType<string | undefined>(failed['error.message']);
expectType<unknown>(failed['error.code']);
expectType<number>(failed['http.status']);
interface Notice {
  name: string;
  message: string;
}
expectType<{ 'notice.name': string; 'notice.message': string }>(flatten(a<{ notice: Notice }>()));

// Classes
declare class Box {
  width: number;
  get area(): number;
  grow(by: number): void;
}
const box = flatten(a<{ box: Box }>());
expectType<number>(box['box.width']);
expectType<number | undefined>(box['box.area']);
expectType<((by: number) => void) | undefined>(box['box.grow']);
// @ts-expect-error it has a field, so it is entered
void box.box;

declare class Account {
  private cents;
  get balance(): number;
  set balance(value: number);
}
const account = flatten(a<{ account: Account }>());
expectType<number | undefined>(account['account.balance']);
expectType<unknown>(account['account.cents']);
expectType<Account | undefined>(account.account);

// Neither a literal's functions nor an interface's callbacks are taken for methods.
interface Props {
  readonly label: string;
  onChange: (text: string) => void;
}
expectType<{ label: string; onChange: (text: string) => void }>(flatten(a<Props>()));
expectType<{ 'a.id': 1; 'a.run': () => void }>(
  flatten(a<{ a: { readonly id: 1; run(): void } }>()),
);

// A placeholder matches dots, so a pattern is `unknown` where it can match a key of another type.
const nested = flatten(a<Record<string, { id: string; scores: Record<string, number> }>>());
expectType<unknown>(nested['ann.id']);
expectType<string | undefined>(
  flatten(a<Record<string, { id: string; tags: Record<string, string> }>>())['ann.id'],
);
expectType<unknown>(flatten(a<Record<string, { id: string; meta: unknown }>>())['ann.id']);
expectType<unknown>(flatten(a<Record<string, { b: 1; 'a.b': 2 }>>())['ann.b']);
expectType<number | undefined>(flatten(a<{ rows: (string | { '': number })[] }>())['rows.0.']);
expectType<string | number | undefined>(flatten(a<{ row: [string, ...number[]] }>())['row.5']);
expectType<string | undefined>(flatten(a<{ seats: Record<number, string> }>())['seats.\\0']);
expectType<null | undefined>(flatten(a<{ rows: { by: { id: 1 } | null }[] }>())['rows.0.by']);
