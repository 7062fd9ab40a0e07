export { PathError } from './errors/path-error.js';

export { dynamic } from './check/dynamic.js';
export { formatPath } from './syntax/format-path.js';
export { parsePath } from './syntax/parse-path.js';

export { assertPaths } from './read/assert-paths.js';
export { get } from './read/get.js';
export { getOrThrow } from './read/get-or-throw.js';
export { has } from './read/has.js';
export { locate } from './read/locate.js';

export { set } from './write/set.js';
export { setIn } from './write/set-in.js';
export { trySet } from './write/try-set.js';
export { unset } from './write/unset.js';
export { unsetIn } from './write/unset-in.js';
export { update } from './write/update.js';
export { updateIn } from './write/update-in.js';

export { findAll } from './patterns/find-all.js';
export { flatten } from './flat/flatten.js';
export { getAll } from './patterns/get-all.js';
export { paths } from './flat/paths.js';
export { unflatten } from './flat/unflatten.js';

export { omit } from './several/omit.js';
export { patch } from './several/patch.js';
export { patchIn } from './several/patch-in.js';
export { pick } from './several/pick.js';
export { unsetAll } from './several/unset-all.js';
export { updateAll } from './several/update-all.js';
export { updateAllIn } from './several/update-all-in.js';

export { fieldName } from './foreign/field-name.js';
export { formatPointer } from './foreign/format-pointer.js';
export { parsePointer } from './foreign/parse-pointer.js';

export { accessor } from './bound/accessor.js';
export { accessorAt } from './bound/accessor-at.js';
export { toAccessor } from './bound/to-accessor.js';
export { view } from './bound/view.js';
export { withSeparator } from './bound/with-separator.js';

export type { Accessor } from './bound/accessor.js';
export type { Flatten } from './flat/flatten-type.js';
export type { Paths, PathsTo } from './listing/paths-type.js';
export type { ValidPath } from './check/valid-path.js';
export type { WritablePath } from './check/writable-path.js';
export type { ValidPathTo, WritablePathTo } from './check/path-to.js';
export type { ValidPatch } from './several/valid-patch.js';
export type { Get } from './types/get.js';
export type { SetValue } from './types/set-value.js';

// Named by inferred types, so users need them to emit declarations.
export type { Refusal } from './check/bad-path.js';
export type { Located } from './read/locate.js';
export type { Dynamic } from './check/dynamic.js';
export type { Copied } from './types/copied.js';
export type { Present } from './types/get.js';
export type { Having, HavingValues } from './types/narrow.js';
export type { NarrowedFrom } from './types/narrow-mark.js';
export type { AccessorFactory } from './bound/accessor.js';
export type { PathFunctions } from './bound/path-functions.js';
export type { View } from './bound/view-type.js';
export type { Matched } from './patterns/matched.js';
export type { ValidPattern } from './patterns/valid-pattern.js';
export type { PathForAccessor } from './check/path-to.js';
export type { ParsedPointer, ValidPointer } from './foreign/parse-pointer.js';
export type { Omitted } from './several/omitted.js';
export type { Picked } from './several/picked.js';
export type { ValidSelection } from './several/valid-selection.js';
export type { SetAllValue } from './several/set-all-value.js';
export type { WritablePattern } from './several/writable-pattern.js';
