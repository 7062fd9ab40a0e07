import { dynamic, get, getAll, has, omit, pick, view, type ValidPath } from 'surepath';
import { a, type Config } from '../../schemas.js';

const [name, names] = [a<string>(), a<string[]>()];
const hosts = a<Record<string, boolean>>();

get(hosts, [name], false);
get(hosts, dynamic(name), false);
// @ts-expect-error the name may hold a dot
get(hosts, name, false);
// @ts-expect-error the name may hold a dot
view(hosts).has(name);
omit(
  hosts,
  names.map((key): [string] => [key]),
);
omit(hosts, dynamic(names));
// @ts-expect-error a name may hold a dot
omit(hosts, names);

// An object without a type has nothing to check against.
get(a<any>(), name);
has(a<unknown>(), names);
getAll(a<Record<string, unknown>>(), name);
pick(a<Record<string, unknown> | undefined>(), names);

type Column<Key extends string = string> = { key: ValidPath<Config, Key> };
({ key: 'db.port' }) satisfies Column<'db.port'>;
// @ts-expect-error widened, so the typo would go unseen
({ key: 'db.prot' }) satisfies Column;

export function bare<Path extends string>(path: Path) {
  get(a<Record<string, unknown>>(), path);
  get(a<any>(), path);
  // @ts-expect-error no caller is checked
  get(a<Config>(), path);
}

export function keyLists<Known extends readonly ['a'], Any extends any[]>(known: Known, any: Any) {
  get({ a: 1 }, known);
  // @ts-expect-error the caller's list has not been checked
  get({ a: 1 }, any);
}
