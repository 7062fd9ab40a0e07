// Monaco's own rename drops the `name: ` that a shorthand needs, edits files that nobody sees, and
// keeps its refusals to itself.
import { languages, Range, type editor, type Position } from 'monaco-editor/editor';
import { typescriptDefaults } from 'monaco-editor/languages/features/typescript/register';
import type ts from 'typescript';
import { workerFor } from './compiler.js';
import { rangeOf } from './ranges.js';

interface Plan {
  readonly trigger: ts.TextSpan;
  readonly name: string;
  readonly locations: readonly ts.RenameLocation[];
}

/** A text is the reason for a refusal. */
async function plan(model: editor.ITextModel, position: Position): Promise<Plan | string> {
  const worker = await workerFor(model.uri);
  const [file, offset] = [model.uri.toString(), model.getOffsetAt(position)];
  const info: ts.RenameInfo = await worker.getRenameInfo(file, offset, {
    allowRenameOfImportPath: false,
  });
  if (!info.canRename) return info.localizedErrorMessage;
  const locations: readonly ts.RenameLocation[] =
    (await worker.findRenameLocations(file, offset, false, false, true)) ?? [];
  const other = locations.find(({ fileName }) => fileName !== file)?.fileName;
  if (other === undefined) return { trigger: info.triggerSpan, name: info.displayName, locations };
  const shown = other.replace('file:///', '').replace('.json.ts', '.json');
  return `'${info.displayName}' is also in ${shown}, which the playground cannot edit.`;
}

export function setUpRename(): void {
  const { modeConfiguration } = typescriptDefaults;
  typescriptDefaults.setModeConfiguration({ ...modeConfiguration, rename: false });
  languages.registerRenameProvider('typescript', {
    async resolveRenameLocation(model, position) {
      const found = await plan(model, position);
      return typeof found === 'string' ?
          { range: Range.fromPositions(position), text: '', rejectReason: found }
        : { range: rangeOf(model, found.trigger), text: found.name };
    },
    async provideRenameEdits(model, position, name) {
      const versionId = model.getVersionId();
      const found = await plan(model, position);
      if (typeof found === 'string') return { edits: [], rejectReason: found };
      const edits = found.locations.map(({ textSpan, prefixText = '', suffixText = '' }) => ({
        resource: model.uri,
        versionId,
        textEdit: { range: rangeOf(model, textSpan), text: prefixText + name + suffixText },
      }));
      return { edits };
    },
  });
}
