import {
  accessor,
  dynamic,
  get,
  set,
  setIn,
  trySet,
  unset,
  unsetIn,
  update,
  type Accessor,
  type Get,
  type SetValue,
  type WritablePath,
} from 'surepath';
import { a, type Config } from '../../schemas.js';

const config = a<Config>();

function put<const P extends string>(
  path: WritablePath<Config, P>,
  value: SetValue<Config, P>,
): Get<Config, P> {
  set(config, path, value);
  trySet(config, path, value);
  setIn(config, path, value);
  update(config, path, () => value);
  // @ts-expect-error checked for set, not for unset
  unset(config, path);
  return get(config, path);
}
put('db.port', 1);
// @ts-expect-error the wrong type
put('db.port', 'x');

export function change<T, const P extends string>(
  state: T,
  path: WritablePath<T, P, 'setIn'>,
  value: SetValue<T, P>,
): T {
  // @ts-expect-error checked for setIn, so it may be readonly
  set(state, path, value);
  return setIn(state, path, value);
}

export function drop<const P extends string>(path: WritablePath<Config, P, 'unset'>, unchecked: P) {
  unset(config, path);
  unsetIn(config, path);
  // @ts-expect-error never checked
  unset(config, unchecked);
}

function shout<T>(model: T, field: Accessor<T, string>) {
  field.set(model, field.get(model).toUpperCase());
}
shout(config, accessor<Config>()('db.host'));
// @ts-expect-error not a string
shout(config, accessor<Config>()('db.port'));
// @ts-expect-error may be undefined
shout(config, accessor<Config>()('db.tls.key'));

// A read may add `undefined`, so moving a value needs `dynamic`. The caller is still checked.
export function reset<const P extends string>(initial: Config, path: WritablePath<Config, P>) {
  set(config, dynamic(path), get(initial, path));
  // @ts-expect-error what is read need not fit every place that the path can mean
  set(config, path, get(initial, path));
}
