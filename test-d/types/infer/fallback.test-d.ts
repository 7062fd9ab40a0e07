import { expectType } from 'tsd';
import { get, view, withSeparator, type Get, type ValidPath } from 'surepath';
import { a } from '../../schemas.js';

type Log = { level: 'info' | 'warn' };
type Settings = {
  host?: string;
  port?: number;
  log?: Log;
  at?: [number, number];
  modes?: ('dev' | 'prod')[];
  format?: (value: number) => string;
};
const settings = a<Settings>();
const [bound, slash] = [view(settings), withSeparator('/')];
const maybe = a<string | undefined>();

// A fallback that may itself be undefined
const hosts = [
  get(settings, 'host', maybe),
  bound.get('host', maybe),
  slash.get(settings, 'host', maybe),
] as const;
expectType<readonly [string | undefined, string | undefined, string | undefined]>(hosts);
expectType<string>(get(settings, 'host', maybe ?? 'localhost'));
// @ts-expect-error the expected type does not hide it
export const host: string = get(settings, 'host', maybe);
// @ts-expect-error nor does it stand in for a fallback
export const bare: string = bound.get('host');
expectType<string | undefined>(get(settings, 'host', ...a<[string?]>()));

export function orElse<const P extends string>(path: ValidPath<Settings, P>, fallback?: string) {
  // @ts-expect-error the caller may have left it out
  const sure: string = get(settings, 'host', fallback);
  return [sure, get(settings, path, fallback)];
}

// The expected type shapes a literal
export const logs: Log[] = [
  get(settings, 'log', { level: 'info' }),
  bound.get('log', { level: 'info' }),
  slash.get(settings, 'log', { level: 'info' }),
];
export const at: [number, number] = get(settings, 'at', [0, 0]);
export const modes: ('dev' | 'prod')[] = bound.get('modes', ['dev']);
export const format: (value: number) => string = get(settings, 'format', (value) =>
  value.toFixed(),
);
// @ts-expect-error not a level
export const loud: Log = get(settings, 'log', { level: 'loud' });
// @ts-expect-error too short
export const short: [number, number] = get(settings, 'at', [0]);

// Without one, a literal is widened as in any declaration
const other = get(settings, 'port', { tries: 1 });
expectType<number | { tries: number }>(other);

// A wrapper states its result
type Value<T, P extends string> = Exclude<Get<T, P>, undefined>;

export function same<const P extends string>(
  path: ValidPath<Settings, P>,
  or: Get<Settings, P>,
): Get<Settings, P> {
  return get(settings, path, or);
}
export function sure<const P extends string>(
  path: ValidPath<Settings, P>,
  or: Value<Settings, P>,
): Value<Settings, P> {
  return bound.get(path, or);
}
export class Service<T> {
  constructor(readonly values: T) {}

  same<const P extends string>(path: ValidPath<T, P>, or: Get<T, P>): Get<T, P> {
    return get(this.values, path, or);
  }
  optional<const P extends string>(path: ValidPath<T, P>, or?: Get<T, P>): Get<T, P> {
    return or === undefined ? get(this.values, path) : get(this.values, path, or);
  }
  sure<const P extends string>(path: ValidPath<T, P>, or: Value<T, P>): Value<T, P> {
    const value = get(this.values, path, or);
    return value;
  }
  other<const P extends string, F>(path: ValidPath<T, P>, or: F): Value<T, P> | F {
    return get(this.values, path, or);
  }
  slashed<const P extends string>(
    path: ValidPath<T, P, { separator: '/' }>,
    or: Get<T, P, { separator: '/' }>,
  ): Get<T, P, { separator: '/' }> {
    return slash.get(this.values, path, or);
  }
  unsure<const P extends string>(path: ValidPath<T, P>, or?: Value<T, P>): Value<T, P> {
    // @ts-expect-error the caller may have left it out
    return get(this.values, path, or);
  }
  wider<const P extends string, F>(path: ValidPath<T, P>, or: F): Get<T, P> {
    // @ts-expect-error the fallback may be anything
    return get(this.values, path, or);
  }
}
expectType<number>(new Service(settings).sure('port', 80));
// @ts-expect-error not a port
new Service(settings).sure('port', '80');

// A generic fallback that may be undefined
function portOr<Fallback extends number>(fallback: Fallback | undefined) {
  return get(a<Settings>(), 'port', fallback);
}
expectType<number | undefined>(portOr(80));

// A fallback that fits the value adds nothing to its type
get(settings, 'modes', []).push('dev');
