import type { IsAny } from 'type-fest';
import type { Leaf } from '../../core/data/leaves.js';
import type { Dynamic, IsAllDynamic } from '../../types/check/dynamic.js';
import type { SetValue } from '../../types/check/set-value.js';
import type { ValidPath } from '../../types/check/valid-path.js';
import type { CheckedFor, WritablePath } from '../../types/check/writable-path.js';
import type { SetOperation } from '../../types/check/operations.js';
import type { Beside } from '../../types/check/parent-rules.js';
import type { TakesAnyPath } from '../../types/check/unchecked.js';
import type { PathNames } from '../../types/narrow/narrow-along.js';
import type { List } from '../../types/infer/array-step.js';
import type { InheritedName, NoKeys, WithKeyOf } from '../../types/infer/keys.js';
import type { IsBareObject } from '../../types/infer/kind.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { IfStrict } from '../../core/path/strictness.js';
import type { Anything } from '../../types/quirks/anything.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Unmeasured } from '../../types/quirks/unmeasured.js';

/**
 * The parameter type of a checked `patch`: each key of `Changes` is checked as a `WritablePath`,
 * and its value as a `SetValue`. `Operation` is as in `WritablePath`, so `'setIn'` is for `patchIn`.
 *
 * @example
 * ```ts
 * const user = { name: 'Ada', home: { city: 'Oslo' } };
 *
 * function edit<const Changes>(changes: ValidPatch<typeof user, Changes>) {
 *   return patch(user, changes);
 * }
 * edit({ 'home.city': 'Bergen' }); // => { name: 'Ada', home: { city: 'Bergen' } }
 * edit({ 'home.city': 7 }); // error: 'number' is not assignable to type 'string'
 * ```
 */
export type ValidPatch<
  Schema,
  Changes,
  Operation extends SetOperation = 'set',
  Syntax extends SyntaxOptions = Dotted,
> =
  [Changes] extends [OnceKnown] ?
    ValidPatchCases<Schema, Changes, Unmeasured<Operation>, Syntax>[Genericity<Changes>]
  : // `Changes` is inferred from this branch. With `{}`, a wrapper can list the keys.
    Changes & {};

interface ValidPatchCases<
  in out Schema,
  in out Changes,
  in out Operation extends SetOperation,
  in out Syntax extends SyntaxOptions,
> {
  generic: Changes & CheckedFor<Schema, Operation>;
  concrete: CheckPatch<Schema, Changes, Operation, Syntax>;
}

type CheckPatch<Schema, Changes, Operation extends SetOperation, Syntax extends SyntaxOptions> =
  // `any`, or not inferred yet.
  unknown extends Changes ? IfStrict<RefusalForValue<Changes, object>, object>
  : Changes extends Dynamic ?
    IsAllDynamic<Changes> extends true ?
      Changes
    : Dynamic & CheckPatch<Schema, Omit<Changes, keyof Dynamic>, Operation, Syntax>
  : Changes extends Leaf | List ? Refusal<'a patch is a record from paths to values'>
  : HasUnknownKeys<Changes> extends true ?
    TakesAnyPath<Apparent<Schema, Changes, NoKeys>> extends true ?
      object
    : Refusal<'these keys are not known at compile time; wrap the changes in dynamic() to write unchecked'>
  : {
      [Key in keyof Changes]: PatchValue<
        Schema,
        Changes,
        Key,
        CheckPatchKey<Schema, Changes, PatchPath<Key>, Operation, Syntax>,
        Syntax
      >;
    } & {
      // Without its own `constructor`, this half would expect a function there.
      [
        _ in PatchCompletions<Schema, keyof Changes, Syntax> | (keyof Changes & InheritedName)
      ]?: unknown;
    };

/** The other keys may complete a new parent. They are looked at only if the key is refused by itself. */
type CheckPatchKey<
  Schema,
  Changes,
  Path extends AnyPath,
  Operation extends SetOperation,
  Syntax extends SyntaxOptions,
  Alone = WritablePath<Schema, Path, Operation, Syntax>,
> =
  Alone extends Refusal<`${string} would lack ${string}`> ?
    WritablePath<
      Schema,
      Path,
      Operation,
      Beside<Syntax, CertainNames<Changes, keyof Changes, Syntax>>
    >
  : Alone;

type CertainNames<Changes, Key, Syntax extends SyntaxOptions> =
  Key extends string ?
    HasPattern<Key> extends true ? never
    : Changes extends WithKeyOf<Key> ? PathNames<Key, Syntax>
    : never
  : never;

type HasUnknownKeys<Changes> = string extends keyof Changes ? true : IsBareObject<Changes>;

/** The value's type for a good key, and for a bad one its refusal. */
type PatchValue<Schema, Changes, Key extends keyof Changes, Checked, Syntax extends SyntaxOptions> =
  [PatchPath<Key>] extends [Checked] ?
    [CertainOverlaps<Changes, Key, Syntax>] extends [never] ?
      SetValue<Schema, PatchPath<Key>, Syntax> | AlsoForPattern<Schema, Changes, Key, Syntax>
    : RefusalForValue<
        Changes[Key],
        Refusal<`'${CertainOverlaps<Changes, Key, Syntax>}' leads into this key; write one or the other`>
      >
  : RefusalForValue<Changes[Key], Extract<Checked, Refusal<unknown>>>;

/**
 * `Flatten` adds `undefined` to an index signature, and gives `unknown` to one that can hold a
 * container. Both are taken on trust, so that a flat record can be written back.
 */
type AlsoForPattern<Schema, Changes, Key extends keyof Changes, Syntax extends SyntaxOptions> =
  HasPattern<keyof Changes> extends false ? never
  : HasPattern<Key> extends false ? never
  : Anything extends Changes[Key] ?
    [SetValue<Schema, PatchPath<Key>, Syntax>] extends [Leaf] ?
      undefined
    : unknown
  : undefined;

// `any` would pass for a `Refusal`.
type RefusalForValue<Value, Refused> = IsAny<Value> extends true ? never : Refused;

/** Two keys overlap for certain only if neither is optional. The runtime refuses the rest. */
type CertainOverlaps<
  Changes,
  Key,
  Syntax extends SyntaxOptions,
  Below = KeysBelow<keyof Changes, Key, Syntax>,
> =
  [Below] extends [never] ? never
  : [IfRequired<Changes, Key>] extends [never] ? never
  : IfRequired<Changes, Below>;

type IfRequired<Changes, Key> =
  Key extends string ?
    Changes extends WithKeyOf<Key> ?
      Key
    : never
  : never;

/** The other keys of a patch that lead into `Key`: `'db.port'` for `'db'`. */
type KeysBelow<All, Key, Syntax extends SyntaxOptions> =
  Key extends string ?
    HasPattern<Key> extends true ?
      never
    : KeysFitting<All, `${Key}${Syntax['separator'] | '['}${string}`>
  : never;

// The intersection is the cheap test, but two templates that share no text still have one.
type KeysFitting<All, Template> = [All & Template] extends [never] ? never : Extract<All, Template>;

/** For an editor to complete: the paths beside each key that leads nowhere, or else those at the root. */
type PatchCompletions<Schema, Key, Syntax extends SyntaxOptions> =
  [Key] extends [never] ? PathCompletions<Schema, '', Syntax>
  : PathCompletions<Schema, Key, Syntax>;

type PathCompletions<Schema, Key, Syntax extends SyntaxOptions> =
  Key extends string ? Exclude<Extract<ValidPath<Schema, Key, Syntax>, string>, Key> : never;

type PatchPath<Key> = Key extends string | number ? `${Key}` : readonly [Key & symbol];

/** The paths that a patch writes. */
export type PatchPaths<Changes> =
  Changes extends Dynamic ? string
  : [keyof Changes] extends [never] ? string
  : PatchPath<keyof Changes>;
