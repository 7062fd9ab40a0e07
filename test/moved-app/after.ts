// before.ts, moved by the four steps of docs/migrating.md.
import 'surepath/strict';
import { accessor, dynamic, get, has, omit, pick, set, unset } from 'surepath';
import type { Get, ValidPath, WritablePath } from 'surepath';

interface Settings {
  db: { host: string; port?: number };
  cache: false | { ttl: number };
}

type Defined<P extends string> = Exclude<Get<Settings, P>, undefined>;

export class Config {
  constructor(private readonly values: Settings) {}

  get<const P extends string>(path: ValidPath<Settings, P>): Get<Settings, P>;
  get<const P extends string>(path: ValidPath<Settings, P>, fallback: Defined<P>): Defined<P>;
  get<const P extends string>(
    path: ValidPath<Settings, P>,
    fallback?: Defined<P>,
  ): Get<Settings, P> {
    return fallback === undefined ? get(this.values, path) : get(this.values, path, fallback);
  }

  keepFor(seconds: number): void {
    set(this.values, 'cache', { ttl: seconds });
  }
}

export function address(config: Config): string {
  const port: number = config.get('db.port', 5432);
  return `${config.get('db.host')}:${port}`;
}

export interface User {
  id: number;
  name: string;
  password: string;
  home: { city: string } | null;
  tags: string[];
}

export const publicUser = (user: User | undefined) => omit(user, 'password', ['tags']) ?? {};

export const badge = (user: User) => pick(user, 'id', 'name');

export function exportRows<T, K extends keyof T & string>(rows: T[], keys: K[]) {
  return rows.map((row) => pick(row, keys));
}

export const firstTag = (user: User): string => get(user.tags, [0], 'none');

export const nameLength = (user: User): number => get(user, 'name').length;

export function mayRead(grants: Record<string, string[]>, bucket: string): boolean {
  const rights: string[] = get(grants, [`bucket:${bucket}`], []);
  return rights.includes('read');
}

export function retag(user: User, from: string, to: string): string[] {
  const index = user.tags.indexOf(from);
  if (index >= 0) set(user, ['tags', index], to);
  return [...user.tags];
}

export function forget(notes: Record<string, string>, mail: string): boolean {
  const existed = has(notes, [mail]);
  unset(notes, [mail]);
  return existed;
}

const field = accessor<User>();
const COLUMNS = [
  { title: 'Name', key: field('name') },
  { title: 'City', key: field('home.city') },
];

export const cells = (user: User): string[] =>
  COLUMNS.map(({ title, key }) => `${title}: ${key.get(user) ?? '-'}`);

export function searchQuery(city: string, size: number): object {
  const query: { filter?: { city?: string }; page?: { size?: number } } = {};
  set(query, 'filter.city', city);
  return set(query, 'page.size', size);
}

export function sender(json: string): string {
  const payload: { sender?: { login?: string } } = JSON.parse(json);
  return get(payload, 'sender.login', 'nobody');
}

export function resetField<const P extends string>(
  form: User,
  initial: User,
  path: WritablePath<User, P>,
): User {
  return set(form, dynamic(path), get(initial, path));
}

export const undoMove = (form: User, initial: User): User => resetField(form, initial, 'home.city');

export class Cell {
  protected meta = { field: 'name' };

  static fieldOf(cell: Cell): unknown {
    return cell.meta.field;
  }
}
