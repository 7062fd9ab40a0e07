// An enum's member as a key follows the rules of its value, on every compiler.
import { expectType } from 'tsd';
import { flatten, get, set, type Change, type Paths } from 'surepath';
import { a } from '../../schemas.js';

enum Key {
  Zero = '0',
  Maker = 'constructor',
  Prototype = '__proto__',
  Longer = 'toStringTag',
}

expectType<'\\0'>(a<Paths<{ [Key.Zero]: number }>>());
expectType<number>(flatten(a<{ [Key.Zero]: number }>())['\\0']);

// A member that lacks the key has only the inherited one, which is no data.
type Part = { part: { id: string } | { [Key.Maker]: number } };
type Addition = Extract<Change<Part>, { op: 'add'; path: 'part.constructor' }>;
expectType<number>(a<Addition>().value);

// A key that only starts like an inherited name is an ordinary one.
expectType<() => string>(get(a<{ [Key.Longer]: () => string }>(), [Key.Longer]));

const fields = a<{ [Key.Prototype]: number; [Key.Maker]: number }>();
set(fields, [Key.Maker], 1);
// @ts-expect-error a prototype is never written
set(fields, [Key.Prototype], 1);
