// Known paths into generic types.
import { expectType } from 'tsd';
import {
  accessor,
  assertPaths,
  dynamic,
  findAll,
  get,
  getAll,
  getOrThrow,
  has,
  set,
  setIn,
  trySet,
  unset,
  update,
  view,
  withSeparator,
  type Paths,
  type PathsTo,
} from 'surepath';
import { a, type Config, type Folder, type JsonValue, type Payment } from '../../schemas.js';

type Doc = { id: string; a: { b: number }; extra?: { b: number } };
const slash = withSeparator('/');

export function mapped<T extends Doc>(
  frozen: Readonly<T>,
  partial: Partial<T>,
  whole: Required<T>,
  rest: Omit<T, 'id'>,
  picked: Pick<T, 'a'>,
) {
  const sure: number[] = [
    get(frozen, 'a.b'),
    get(whole, 'a.b'),
    get(rest, ['a', 'b']),
    get(picked, 'a[b]'),
    get(partial, 'a.b', 0),
    getOrThrow(partial, 'a.b'),
    view(frozen).get('a.b'),
    view(frozen).at('a').get('b'),
    slash.get(rest, 'a/b'),
    ...getAll(frozen, 'a.*'),
  ];
  const maybe: number | undefined = get(partial, 'a.b');
  // @ts-expect-error may be undefined
  const wrong: number = get(partial, 'a.b');
  // @ts-expect-error a typo
  get(frozen, 'a.c');
  // @ts-expect-error left out
  get(rest, 'id');
  set(rest, 'a.b', 1);
  // @ts-expect-error the wrong type
  set(rest, 'a.b', 'x');
  // @ts-expect-error readonly
  set(frozen, 'id', 'x');
  const copy: Readonly<T> = setIn(frozen, 'id', 'x');
  if (has(partial, 'a.b')) sure.push(partial.a.b);
  return [sure, maybe, wrong, copy];
}

export function nested<T extends Doc>(props: { value: Partial<T> | null; all: T[]; one: T }) {
  const found: (number | undefined)[] = [get(props, 'value.a.b'), get(props, 'all.0.a.b')];
  // @ts-expect-error a typo
  get(props, 'value.a.c');
  set(props, 'one.a.b', 1);
  // @ts-expect-error the wrong type
  set(props, 'one.a.b', 'x');
  const one: T = get(props, 'one');
  return [found, one];
}

export class Panel<State extends { open: boolean }> {
  state = a<State>();
  size = { width: 0 };

  toggle(): boolean {
    update(this, 'size.width', (width) => width + 1);
    set(this, 'state.open', !get(this, 'state.open'));
    // @ts-expect-error a typo
    get(this, 'state.opne');
    return get(this, 'state.open');
  }
}

export function patterns<T extends Doc>(doc: T, all: T[]): number[] {
  // @ts-expect-error a typo
  getAll(doc, '*.c');
  // @ts-expect-error not strings
  const wrong: string[] = getAll(doc, '*.b');
  return [
    wrong.length,
    ...getAll(doc, '*.b'),
    ...slash.getAll(doc, '**/b'),
    ...getAll(all, '*.a.b'),
    ...findAll(doc, '*.b').map(({ value }) => value),
  ];
}

export function asserting<T extends Doc & { tag?: string }>(doc: T, other: T): [number, string, T] {
  assertPaths(doc, ['extra.b', 'tag']);
  // @ts-expect-error a typo
  assertPaths(other, ['extra.c']);
  return [doc.extra.b, doc.tag, doc];
}

export function union<T extends Payment>(pay: T) {
  // @ts-expect-error it may be cash
  set(pay, 'last4', '1234');
  set(pay, 'last4', '1234', { create: true });
  // @ts-expect-error a typo
  set(pay, 'last5', '1234');
}

export function knownPaths<T extends Doc, P extends 'a.b' | 'extra.b', K extends 'a' | 'extra'>(
  doc: T,
  path: P,
  key: K,
) {
  const found: (number | undefined)[] = [
    get(doc, path),
    get(a<Doc>(), path),
    get(doc, [key, 'b']),
    get(a<Doc>(), [key, 'b']),
    get(a<Doc>(), `${key}.b`),
  ];
  // @ts-expect-error not paths of this type
  get(a<Config>(), path);
  // @ts-expect-error nor keys of it
  get(a<Config>(), [key]);
  return found;
}

export function bound<T extends Doc>(doc: T): number {
  view(doc).at('a').set('b', 1);
  accessor<T>()('a.b').set(doc, 1);
  // @ts-expect-error the wrong type
  accessor<T>()('a.b').set(doc, 'x');
  return accessor<T>()('a.b').get(doc);
}

export function merge<Changes extends object, T, P extends string | readonly PropertyKey[]>(
  config: Config,
  doc: T,
  changes: Changes,
  path: P,
) {
  for (const key in changes) {
    set(config, dynamic(key), changes[key]);
    setIn(doc, dynamic(key), get(changes, dynamic(key)));
    update(doc, dynamic(key), () => 1);
    view(config).set(dynamic(key), changes[key]);
    slash.set(config, dynamic([key]), get(config, dynamic(key)));
    // @ts-expect-error needs dynamic
    set(config, key, changes[key]);
  }
  unset(config, dynamic(path));
  view(config).at(dynamic(path)).set('x', 1);
}

export function listed<X, T extends Doc>() {
  type Row = { id: string; data: X; doc: T; at: [number, X]; tree: Folder; json: JsonValue };
  const some: Paths<Row>[] = ['id', 'data', 'doc.a.b', 'at.1', 'tree.label'];
  const texts: PathsTo<Row, string>[] = ['id', 'doc.id'];
  const own: Paths<T> = 'a.b';
  // @ts-expect-error X may have no keys
  const below: Paths<Row> = 'data.x';
  // @ts-expect-error X may be anything
  const text: PathsTo<Row, string> = 'data';
  // @ts-expect-error there may be more
  const only: 'id' | 'data' = a<Paths<{ id: string; data: X }>>();
  expectType<string>(String([some, texts, own, below, text, only]));
}

export function subtypes<T extends { by: { id: 1 } | { id: 1; name: string } }>(
  doc: T,
): string | undefined {
  return get(doc, 'by.name');
}

export function unconstrained<T>(doc: T, box: { value: T }, path: string) {
  set(doc, dynamic(path), 1);
  set(box, 'value', doc);
  // @ts-expect-error needs dynamic
  set(doc, path, 1);
  // @ts-expect-error nothing is known of T
  set(box, 'value.a', 1);
  // @ts-expect-error not a key list
  dynamic([{}]);
}

export function deep<T extends Folder>(folder: T): string | undefined {
  type Up = 'above.above.above.above.above.above.';
  trySet(folder, a<`${Up}${Up}${Up}above.label`>(), 'x');
  type Far = `${Up}${Up}${Up}${Up}${Up}${Up}${Up}label`;
  set(folder, a<Far>(), get(folder, a<Far>(), ''), { create: false });
  return get(folder, a<`${Up}${Up}${Up}above.label`>());
}
