import type ts from 'typescript';
import { keyAt, locationOf } from '../core/keys/find.js';
import type { Key } from '../core/keys/keys.js';
import { quote, Refused } from '../core/lookups/refused.js';
import { assertRenamable, planRename, type Renamed, type Renamer } from '../core/lookups/rename.js';
import { blankFor } from '../core/keys/spell.js';
import { subjectAt } from '../core/lookups/subject.js';
import { wait, type Task } from '../core/compiler/task.js';
import type { Request } from './request.js';
import { distinctSpans, PROPERTY } from './spans.js';

export interface RenameOptions {
  readonly inStrings: boolean;
  readonly inComments: boolean;
  readonly preferences: ts.UserPreferences;
}

type RenamedLocation = Renamed & { readonly original: ts.RenameLocation };

export function* renameInfo({ compiler, spans, cursor }: Request): Task<ts.RenameInfo | undefined> {
  const key = yield* keyAt(compiler, cursor.file, cursor.start);
  if (!key) return undefined;
  yield* assertRenamable(compiler, key);
  const { name } = key;
  return {
    canRename: true,
    displayName: name,
    fullDisplayName: name,
    kind: PROPERTY,
    kindModifiers: '',
    triggerSpan: spans.toSpan(locationOf(key)).textSpan,
  };
}

export function* renameLocations(
  { compiler, service, spans, position, cursor }: Request,
  { inStrings, inComments, preferences }: RenameOptions,
): Task<ts.RenameLocation[] | undefined> {
  const subject = yield* subjectAt(compiler, cursor.file, cursor.start);
  if (!subject) return undefined;
  const { name } = subject;

  const takesAffixes = !!preferences.providePrefixAndSuffixTextForRename;
  const toChanges = (original: ts.RenameLocation): RenamedLocation[] =>
    spans
      .toLocations(original)
      .map((at) => ({ ...at, keepsProperty: original.prefixText === `${name}: `, original }));
  const changesAt = (file: string, start: number): RenamedLocation[] =>
    (service.findRenameLocations(file, start, inStrings, inComments, preferences) ?? []).flatMap(
      toChanges,
    );
  const renamer: Renamer<RenamedLocation> = {
    renameAtCursor: () => wait(changesAt(cursor.file, position)),
    renameAt: (at) => wait(changesAt(at.file, spans.toRequest(at))),
    referencesAt: (at) =>
      wait(
        (service.getReferencesAtPosition(at.file, spans.toRequest(at)) ?? []).flatMap(
          spans.toLocations,
        ),
      ),
    // Without affixes, the compiler renames the variable too.
    expand: (at) =>
      takesAffixes ?
        toChanges({ ...spans.toSpan(at), suffixText: `: ${name}` })
      : changesAt(at.file, spans.toRequest(at)),
  };

  function blankOf(key: Key): ts.RenameLocation {
    const blank = blankFor(compiler, key, takesAffixes);
    if (!blank.suffix) return spans.toSpan(blank);
    if (!takesAffixes) throw new Refused(`This editor cannot rename the shorthand ${quote(key)}.`);
    return { ...spans.toSpan(blank), prefixText: blank.prefix, suffixText: blank.suffix };
  }

  const { changes, keys } = yield* planRename(subject, [compiler], renamer);
  const blanks = spans.withoutCopies(keys, locationOf).map(blankOf);
  return distinctSpans([...changes.map(({ original }) => original), ...blanks]);
}
