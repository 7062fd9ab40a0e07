import { expectType } from 'tsd';
import { findAll, get, dynamic, getAll } from 'surepath';
import { a, info, type Config, type Folder, type JsonValue } from '../../schemas.js';

const config = a<Config>();

interface Author {
  name: string;
  books: Book[];
}

interface Book {
  title: string;
  author: Author;
}

expectType<string[]>(getAll(info, '*.name'));
expectType<{ path: string; value: string }[]>(findAll(info, '**.after'));
expectType<(string | number)[]>(getAll(info, 'Exod.*'));
expectType<string[]>(getAll(config, 'hosts[*].name'));
expectType<number[]>(getAll(config, ['pens', '*', 'animals']));
expectType<string[]>(getAll(a<Folder>(), '**.label'));
expectType<string[]>(getAll(a<Book>(), '**.**.title'));
expectType<JsonValue[]>(getAll(a<{ args: JsonValue }>(), 'args.**'));
expectType<unknown[]>(getAll(a<{ input: unknown }>(), '**.anything'));
// @ts-expect-error not known at compile time
getAll(config, a<string>());
expectType<unknown[]>(getAll(config, dynamic(a<string>())));
// @ts-expect-error a typo after *
getAll(info, '*.nmae');
// @ts-expect-error a typo after **
findAll(a<Folder>(), '**.lable');
// @ts-expect-error nothing below a leaf
getAll(info, '*.name.*');
const starred = a<{ '*': 1; b: 2 }>();
expectType<1[]>(getAll(starred, '\\*'));
expectType<1[]>(getAll(starred, '["*"]'));
expectType<1>(get(starred, '*'));
// @ts-expect-error an ordinary key here
get(info, '*.name');
expectType<unknown[]>(getAll(a<object>(), '*'));
expectType<unknown[]>(getAll(a<{ meta: object }>(), 'meta.**.id'));

// A class whose keys are all optional looks like the arrays in it, but a search goes on into them.
declare class Sparse {
  list?: 1[];
  toString(): string;
}
expectType<1[]>(getAll(a<{ a: Sparse; b?: { id: 2 } }>(), '**.0'));
