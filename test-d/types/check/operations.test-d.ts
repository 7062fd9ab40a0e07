// A wrapper picks its rules with the operation.
import { patchIn, set, setIn, toAccessor, trySetIn, view } from 'surepath';
import type { SetValue, ValidPatch, WritablePath, WritablePathTo } from 'surepath';
import { a, type App } from '../../schemas.js';

const app = a<App>();

function put<T, const P extends string>(
  model: T,
  path: WritablePath<T, P>,
  value: SetValue<T, P>,
  options?: { create?: boolean },
) {
  view(model).set(path, value, options);
  setIn(model, path, value, { create: true });
  return set(model, path, value, options);
}
put(app, 'lines.0.count', 2);
// @ts-expect-error it would lack `zip`
put(app, 'home.city', 'Oslo');

function edit<T, const P extends string>(
  model: T,
  path: WritablePath<T, P, 'trySetIn'>,
  value: SetValue<T, P>,
) {
  // @ts-expect-error the path was not checked for that
  setIn(model, path, value);
  return [trySetIn(model, path, value), setIn(model, path, value, { create: false })];
}
edit(app, 'home.city', 'Oslo');
// @ts-expect-error it may be a card
edit(app, 'pay.iban', 'X');

function build<T, const P extends string>(
  draft: T,
  path: WritablePath<T, P, 'create'>,
  value: SetValue<T, P>,
) {
  // @ts-expect-error the path was not checked for that
  set(draft, path, value, { create: false });
  return [set(draft, path, value, { create: true }), setIn(draft, path, value, { create: true })];
}
build(app, 'pay.iban', 'X');
// @ts-expect-error negative
build(app, 'lines.-1.count', 2);

function clear<T, const P extends string>(
  model: T,
  path: WritablePathTo<T, P, string, 'trySetIn'>,
): T {
  const field = toAccessor(path);
  // @ts-expect-error the path was not checked for that
  field.setIn(model, '');
  // @ts-expect-error it may be readonly
  field.set(model, '', { create: false });
  return field.setIn(model, '', { create: false });
}
clear(app, 'home.city');
// @ts-expect-error it may be a card
clear(app, 'pay.iban');

function fill<T, const P extends string>(
  draft: T,
  path: WritablePathTo<T, P, string, 'create'>,
): T {
  // @ts-expect-error the path was not checked for that
  toAccessor(path).set(draft, '', { create: false });
  return toAccessor(path).set(draft, '', { create: true });
}
fill(app, 'pay.iban');

function amend<T, const C>(model: T, changes: ValidPatch<T, C, 'trySetIn'>): T {
  // @ts-expect-error the patch was not checked for that
  patchIn(model, changes);
  return patchIn(model, changes, { create: false });
}
amend(app, { 'home.city': 'Oslo' });
