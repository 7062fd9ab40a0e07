// A model that is being edited: its history for undo, and what differs from the saved one.
import { useState } from 'react';
import { diff, type Change } from 'surepath';

export interface Draft<Model> {
  model: Model;
  saved: Model;
  changes: Change<Model>[];
  /** Edits of one `field` in a row are undone together. */
  edit: (next: (model: Model) => Model, field?: string) => void;
  undo: (() => void) | undefined;
  markSaved: (model: Model) => void;
}

interface Step<Model> {
  model: Model;
  field?: string | undefined;
  earlier?: Step<Model> | undefined;
}

export function useDraft<Model extends object>(initial: Model): Draft<Model> {
  // Copies share their untouched branches, so the history and the diff are cheap.
  const [step, setStep] = useState<Step<Model>>({ model: initial });
  const [saved, markSaved] = useState(initial);
  const { model, earlier } = step;
  return {
    model,
    saved,
    changes: diff(saved, model),
    edit: (next, field) =>
      setStep((last) => ({
        model: next(last.model),
        field,
        earlier: field !== undefined && field === last.field ? last.earlier : last,
      })),
    undo: earlier && (() => setStep({ ...earlier, field: undefined })),
    markSaved,
  };
}
