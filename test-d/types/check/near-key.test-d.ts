import { expectType } from 'tsd';
import type { Refusal, ValidPath } from 'surepath';
import type { nearKeyCases } from '../../../test/fixtures/near-key-cases.js';
import { a } from '../../schemas.js';

type Offered<Checked> =
  Checked extends Refusal<infer Message> ?
    Message extends `${string}did you mean '${infer Key}'?` ?
      Key
    : never
  : never;

type Disagreeing<Row> =
  Row extends (
    readonly [
      infer Typo extends string,
      readonly (infer Key extends string)[],
      infer Meant extends readonly string[],
    ]
  ) ?
    [Offered<ValidPath<Record<Key, 1>, Typo>>, Meant[number]] extends (
      [Meant[number], Offered<ValidPath<Record<Key, 1>, Typo>>]
    ) ?
      never
    : Typo
  : Row;

expectType<never[]>(a<Disagreeing<(typeof nearKeyCases)[number]>[]>());
// The check can fail.
expectType<'nmae'[]>(a<Disagreeing<['nmae', ['name'], []]>[]>());
