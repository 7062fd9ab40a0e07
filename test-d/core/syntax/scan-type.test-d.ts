import { expectType } from 'tsd';
import type { Get, WritablePath } from 'surepath';
import type { malformed, separated, wellFormed } from '../../../test/fixtures/grammar-cases.js';

// The one schema in which the keys lead somewhere. Every parent may be missing, so that a write
// also has to agree on which keys are indices.
type Nest<Keys> =
  Keys extends readonly [infer Key, ...infer Rest] ?
    Key extends string ?
      { [_ in Key]: Nest<Rest> } | null
    : Nest<Rest>[] | null
  : 'end';

// No write takes a negative index.
type Written<Syntax extends { separator: string }, Path extends string, Keys> =
  Keys extends readonly ['list', -1] ? Path
  : WritablePath<NonNullable<Nest<Keys>>, Path, 'set', Syntax>;

type Disagreeing<Syntax extends { separator: string }, Path extends string, Keys> =
  [Get<Nest<Keys>, Path, Syntax>, Written<Syntax, Path, Keys>] extends [infer Value, Path] ?
    [Value, 'end'] extends ['end' | undefined, Value] ?
      never
    : Path
  : Path;

type Misparsed<Row> =
  Row extends (
    readonly [infer Syntax extends { separator: string }, infer Path extends string, infer Keys]
  ) ?
    Disagreeing<Syntax, Path, Keys>
  : Row extends readonly [infer Path extends string, infer Keys] ?
    Disagreeing<{ separator: '.' }, Path, Keys>
  : Row;

// Below `unknown` every well-formed path is valid.
type Accepted<Path extends string> =
  Path extends unknown ?
    [Get<unknown, Path>] extends [never] ?
      never
    : Path
  : never;

declare function list<Paths>(): Paths[];

expectType<never[]>(list<Misparsed<(typeof wellFormed)[number]>>());
expectType<never[]>(list<Misparsed<(typeof separated)[number]>>());
expectType<never[]>(list<Accepted<(typeof malformed)[number][0]>>());

// The checks above can fail.
expectType<'a.b'[]>(list<Misparsed<['a.b', ['a.b']]>>());
expectType<'a.1'[]>(list<Misparsed<['a.1', ['a', 1]]>>());
expectType<'a[0]'[]>(list<Accepted<'a[0]'>>());
