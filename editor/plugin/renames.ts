import type ts from 'typescript';
import type { Compiler } from '../core/compiler.js';
import { keyAt, locationOf } from '../core/find.js';
import { subjectAt } from '../core/related.js';
import {
  isRenamable,
  NOT_RENAMED,
  planRename,
  type Renamed,
  type Renamer,
} from '../core/rename.js';
import { blankFor } from '../core/spell.js';
import { wait, type Task } from '../core/task.js';
import { PROPERTY, toLocation, toSpan } from './spans.js';

interface Request {
  readonly service: ts.LanguageService;
  readonly preferences: ts.UserPreferences;
  own(file: string, position: number): readonly ts.RenameLocation[] | undefined;
}

type Change = Renamed & { readonly original: ts.RenameLocation };

export function* renameInfo(
  compiler: Compiler,
  file: string,
  position: number,
): Task<ts.RenameInfo | undefined> {
  const key = yield* keyAt(compiler, file, position);
  if (!key) return undefined;
  if (!(yield* isRenamable(compiler, key))) {
    return { canRename: false, localizedErrorMessage: NOT_RENAMED };
  }
  const { name } = key;
  return {
    canRename: true,
    displayName: name,
    fullDisplayName: name,
    kind: PROPERTY,
    kindModifiers: '',
    triggerSpan: toSpan(locationOf(key)).textSpan,
  };
}

export function* renameLocations(
  compiler: Compiler,
  request: Request,
  file: string,
  position: number,
): Task<ts.RenameLocation[] | undefined> {
  const subject = yield* subjectAt(compiler, file, position);
  if (!subject) return undefined;
  const { name } = subject;

  const takesAffixes = !!request.preferences.providePrefixAndSuffixTextForRename;
  const toChange = (original: ts.RenameLocation): Change => ({
    ...toLocation(original),
    keepsProperty: original.prefixText === `${name}: `,
    original,
  });
  const changesAt = (at: string, start: number): Change[] =>
    (request.own(at, start) ?? []).map(toChange);
  const renamer: Renamer<Change> = {
    renameAtCursor: () => wait(changesAt(file, position)),
    renameAt: (at) => wait(changesAt(at.file, at.start)),
    referencesAt: (at) =>
      wait((request.service.getReferencesAtPosition(at.file, at.start) ?? []).map(toLocation)),
    // Without affixes, the compiler renames the variable too.
    expand: (at) =>
      takesAffixes ?
        [toChange({ ...toSpan(at), suffixText: `: ${name}` })]
      : changesAt(at.file, at.start),
  };

  const { changes = [], keys = [] } = (yield* planRename(subject, [compiler], renamer)) ?? {};
  const inPaths = keys.flatMap((each) => {
    const blank = blankFor(compiler, each);
    if (!blank?.suffix) return blank ? toSpan(blank) : [];
    return takesAffixes ?
        { ...toSpan(blank), prefixText: blank.prefix, suffixText: blank.suffix }
      : [];
  });
  return [...changes.map(({ original }) => original), ...inPaths];
}
