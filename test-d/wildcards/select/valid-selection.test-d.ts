import { expectType } from 'tsd';
import { omit, pick } from 'surepath';
import { a, type Config } from '../../schemas.js';

export function constrained<T extends Config>(doc: T): number[] {
  // @ts-expect-error a typo
  pick(doc, ['db.prot']);
  // @ts-expect-error not picked
  void pick(doc, ['db.port']).db.host;
  // @ts-expect-error omitted
  void omit(doc, ['db.host']).db.host;
  return [pick(doc, ['db.port']).db.port, omit(doc, ['db.host']).db.port];
}

function columns<T, K extends keyof T & string>(row: T, keys: K[]) {
  return [pick(row, keys), omit(row, keys)] as const;
}
expectType<readonly [{ id?: 1 }, { id?: 1; name: 2 }]>(columns(a<{ id: 1; name: 2 }>(), ['id']));
// @ts-expect-error not a key
columns(a<{ id: 1 }>(), ['di']);
