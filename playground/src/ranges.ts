import { Range, type editor } from 'monaco-editor/editor';
import type ts from 'typescript';

export function rangeOf(model: editor.ITextModel, { start, length }: ts.TextSpan): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}
