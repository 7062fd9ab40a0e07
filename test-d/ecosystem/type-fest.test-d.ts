// The differences asserted here are the ones that docs/migrating.md lists.
import { expectType } from 'tsd';
import type { Get as TheirGet, Paths as TheirPaths } from 'type-fest';
import type { Get, Paths } from 'surepath';
import { a, type Config, type Folder, type Payment } from '../schemas.js';

// The same
type Plain = Omit<Config, 'pens'>;
expectType<TheirPaths<Plain>>(a<Paths<Plain>>());
expectType<TheirPaths<Plain, { leavesOnly: true }>>(a<Paths<Plain, { leavesOnly: true }>>());
expectType<TheirGet<Config, 'db.tls.key'>>(a<Get<Config, 'db.tls.key'>>());
expectType<TheirGet<Config, 'hosts[0].name'>>(a<Get<Config, 'hosts[0].name'>>());
expectType<TheirGet<Config, 'pens.north.animals'>>(a<Get<Config, 'pens.north.animals'>>());

// A path that leads nowhere
expectType<unknown>(a<TheirGet<Config, 'db.prot'>>());
expectType<never[]>(a<Get<Config, 'db.prot'>[]>());

// A key that only some members of a union have
expectType<unknown>(a<TheirGet<Payment, 'last4'>>());
expectType<string | undefined>(a<Get<Payment, 'last4'>>());

// Dots in keys
expectType<'a.b'>(a<TheirPaths<{ 'a.b': 1 }>>());
expectType<'a\\.b'>(a<Paths<{ 'a.b': 1 }>>());

// Numeric keys
expectType<404 | '404'>(a<TheirPaths<{ 404: 1 }>>());
expectType<'404'>(a<Paths<{ 404: 1 }>>());

// Recursive types
expectType<'above.above.label'>(a<Extract<TheirPaths<Folder>, 'above.above.label'>>());
expectType<never[]>(a<Extract<Paths<Folder>, 'above.above.label'>[]>());

// `depth`
expectType<'a.b'>(a<TheirPaths<{ a: { b: { c: 1 } } }, { depth: 1 }>>());
expectType<'a'>(a<Paths<{ a: { b: { c: 1 } } }, { depth: 1 }>>());
