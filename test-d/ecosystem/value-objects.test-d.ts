import { ObjectId } from 'bson';
import { Decimal } from 'decimal.js';
import { expectType } from 'tsd';
import { flatten, paths } from 'surepath';

const link = new URL('https://example.org/');
expectType<{ link: URL }>(flatten({ link }));
expectType<'link'[]>(paths({ link }));

const row = { lead: new ObjectId(), sum: new Decimal(1) };
const entered = flatten(row);
expectType<unknown>(entered['lead.i0']);
expectType<unknown>(entered['sum.d.0']);
expectType<number | undefined>(entered['sum.e']);
expectType<ObjectId | undefined>(entered.lead);

const isValue = (value: unknown): value is ObjectId | Decimal =>
  value instanceof ObjectId || Decimal.isDecimal(value);
expectType<{ lead: ObjectId; sum: Decimal }>(flatten(row, { leaf: isValue }));
