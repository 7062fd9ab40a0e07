export { PathError } from './core/errors/path-error.js';

export { dynamic } from './types/check/dynamic.js';
export { formatPath } from './core/syntax/format-path.js';
export { parsePath } from './core/syntax/parse-path.js';

export { assertPaths } from './read/assert-paths.js';
export { get } from './read/get.js';
export { getOrThrow } from './read/get-or-throw.js';
export { has } from './read/has.js';
export { locate } from './read/locate.js';

export { set } from './write/set.js';
export { setIn } from './write/set-in.js';
export { trySet } from './write/try-set.js';
export { trySetIn } from './write/try-set-in.js';
export { tryUpdateIn } from './write/try-update-in.js';
export { unset } from './write/unset.js';
export { unsetIn } from './write/unset-in.js';
export { update } from './write/update.js';
export { updateIn } from './write/update-in.js';

export { findAll } from './wildcards/search/find-all.js';
export { flatten } from './flat/flatten.js';
export { getAll } from './wildcards/search/get-all.js';
export { paths } from './flat/paths.js';
export { unflatten } from './flat/unflatten.js';

export { omit } from './wildcards/select/omit.js';
export { patch } from './write/patch/patch.js';
export { patchIn } from './write/patch/patch-in.js';
export { pick } from './wildcards/select/pick.js';
export { unsetAll } from './wildcards/write/unset-all.js';
export { updateAll } from './wildcards/write/update-all.js';
export { updateAllIn } from './wildcards/write/update-all-in.js';

export { loadConfig } from './config/load-config.js';
export { envNames } from './config/env-names.js';
export { fromEnv } from './config/from-env.js';
export { fromPairs } from './config/from-pairs.js';
export { allowPaths } from './wildcards/allow/allow-paths.js';
export { applyChanges } from './diff/apply-changes.js';
export { diff } from './diff/diff.js';
export { merge } from './config/merge/merge.js';

export { fieldName } from './core/convert/field-name.js';
export { formatPointer } from './core/convert/format-pointer.js';
export { parsePointer } from './core/convert/parse-pointer.js';

export { accessor } from './views/accessor.js';
export { accessorAt } from './views/accessor-at.js';
export { toAccessor } from './views/to-accessor.js';
export { view } from './views/view.js';
export { withSeparator } from './views/with-separator.js';

export type { Accessor } from './views/accessor.js';
export type { Change } from './diff/change.js';
export type { Flatten } from './flat/flatten-type.js';
export type { Paths, PathsTo } from './types/listing/all-paths.js';
export type { ValidPath } from './types/check/valid-path.js';
export type { WritablePath } from './types/check/writable-path.js';
export type { ValidPathTo, WritablePathTo } from './types/check/path-to.js';
export type { ValidPatch } from './write/patch/valid-patch.js';
export type { ValidLayer } from './config/merge/valid-layer.js';
export type { Get } from './types/infer/get.js';
export type { SetValue } from './types/check/set-value.js';

// Named by inferred types, so users need them to emit declarations.
export type { Refusal } from './types/quirks/bad-path.js';
export type { Located } from './read/locate.js';
export type { Dynamic } from './types/check/dynamic.js';
export type { Copied } from './types/narrow/after-write.js';
export type { Present } from './types/infer/get.js';
export type { Having, HavingValues } from './types/narrow/narrow.js';
export type { NarrowedFrom } from './types/narrow/narrow-mark.js';
export type { AccessorFactory } from './views/accessor.js';
export type { PathFunctions } from './views/path-functions.js';
export type { View } from './views/view-type.js';
export type { Matched } from './wildcards/search/matched.js';
export type { ValidPattern } from './wildcards/search/valid-pattern.js';
export type { PathForAccessor } from './types/check/path-to.js';
export type { ParsedPointer, ValidPointer } from './core/convert/parse-pointer.js';
export type { Omitted, OmittedBelow, OmittedElements } from './wildcards/select/omitted.js';
export type { Picked } from './wildcards/select/picked.js';
export type { ValidSelection } from './wildcards/select/valid-selection.js';
export type { SetAllValue } from './wildcards/write/set-all-value.js';
export type { WritablePattern } from './wildcards/write/writable-pattern.js';
export type { ScopeMark } from './views/scope.js';
export type { WritesWithOption } from './views/accessor-writes.js';
export type { RootRefusal } from './views/view-type.js';
export type { Widened } from './config/config-types.js';
export type { ValidOptionalLayer } from './config/merge/valid-layer.js';
export type { AllowList, AllowListFactory } from './wildcards/allow/allow-paths.js';
export type { AllowedPath } from './wildcards/allow/allowed-path.js';
export type { AllowedPattern } from './wildcards/allow/allowed-pattern.js';
export type { ChangeAt } from './diff/change.js';
