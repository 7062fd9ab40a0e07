// A function's signature is written for its plain, `withSeparator` and `view` forms. One shared
// alias would make a hover show that alias instead of the parameters, so this holds them together.
import { expectType } from 'tsd';
import * as surepath from 'surepath';
import type { PathFunctions, View } from 'surepath';
import { a, type Config } from '../schemas.js';

type Same<A, B> =
  (<G>() => G extends A ? 1 : 0) extends <G>() => G extends B ? 1 : 0 ? true : false;

type Plain = typeof surepath;
type Dotted = View<unknown> extends View<unknown, infer Syntax> ? Syntax : never;
type Separated = PathFunctions<Dotted>;
type Differing<Forms> = {
  [Name in keyof Forms]-?: Same<Forms[Name], Plain[Name & keyof Plain]> extends true ? never : Name;
}[keyof Forms];

expectType<never[]>(a<Differing<Separated>[]>());
expectType<
  | 'PathError'
  | 'allowPaths'
  | 'loadConfig'
  | 'applyChanges'
  | 'diff'
  | 'dynamic'
  | 'envNames'
  | 'fromEnv'
  | 'fromPairs'
  | 'merge'
  | 'parsePointer'
  | 'withSeparator'
>(a<Exclude<keyof Plain, keyof Separated>>());
// The check can fail.
expectType<'set'[]>(a<Differing<{ set: Separated['setIn'] }>[]>());

// A view's method is the plain function without its first parameter, for every path.
// Its writes know that they may create their scope.
declare const _view: View<Config, Dotted & { scoped: true }>;
declare const _plain: PathFunctions<Dotted & { scoped: true }>;
type Unbound<Form> =
  Form extends (object: never, ...rest: infer Rest) => infer Result ? [Rest, Result] : never;
type Bound<Form> = Form extends (...rest: infer Rest) => infer Result ? [Rest, Result] : never;

type OfPlain = <Path extends string, Fallback extends string>() => {
  get: Unbound<typeof _plain.get<Config, Path, Fallback>>;
  getOrThrow: Unbound<typeof _plain.getOrThrow<Config, Path>>;
  has: Unbound<typeof _plain.has<Config, Path>>;
  set: Unbound<typeof _plain.set<Config, Path>>;
  trySet: Unbound<typeof _plain.trySet<Config, Path>>;
  update: Unbound<typeof _plain.update<Config, Path>>;
  unset: Unbound<typeof _plain.unset<Config, Path>>;
};
type OfView = <Path extends string, Fallback extends string>() => {
  get: Bound<typeof _view.get<Path, Fallback>>;
  getOrThrow: Bound<typeof _view.getOrThrow<Path>>;
  has: Bound<typeof _view.has<Path>>;
  set: Bound<typeof _view.set<Path>>;
  trySet: Bound<typeof _view.trySet<Path>>;
  update: Bound<typeof _view.update<Path>>;
  unset: Bound<typeof _view.unset<Path>>;
};

expectType<true>(a<Same<OfPlain, OfView>>());
expectType<'at'>(a<Exclude<keyof View<Config>, keyof ReturnType<OfView>>>());
