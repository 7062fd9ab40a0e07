import type { Task } from '../core/compiler/task.js';
import { hasPropsInBraces, withQuotedProps } from './completions.js';
import { diagnostics, hasCandidates } from './diagnostics.js';
import {
  codeActions,
  definition,
  highlights,
  hover,
  references,
  typeDefinition,
} from './lookups.js';
import { prepareRename, rename } from './renames.js';
import type { Request } from './request.js';
import { helpShowsMachinery, signatureHelp } from './signatures.js';

export interface Handler {
  /** The whole answer, or `undefined` to let the compiler's stand. */
  readonly answer: (request: Request) => Task<object | undefined>;
  /** For a request that comes at every keystroke: whether it is worth a look at the project. */
  readonly applies?: (request: Pick<Request, 'own' | 'params' | 'session'>) => boolean;
}

/** What is added once the compiler has answered. */
export const HANDLERS: Record<string, Handler> = {
  'textDocument/definition': { answer: definition },
  'textDocument/typeDefinition': { answer: typeDefinition },
  'textDocument/hover': { answer: hover },
  'textDocument/references': { answer: references },
  'textDocument/prepareRename': { answer: prepareRename },
  'textDocument/rename': { answer: rename },
  'textDocument/codeAction': { answer: codeActions },
  'textDocument/documentHighlight': {
    answer: highlights,
    applies: ({ params, session }) =>
      session.documents.mayBeAtKey(params.textDocument.uri, params.position),
  },
  'textDocument/completion': {
    answer: withQuotedProps,
    applies: ({ own }) => hasPropsInBraces(own),
  },
  'textDocument/diagnostic': { answer: diagnostics, applies: ({ own }) => hasCandidates(own) },
  'textDocument/signatureHelp': {
    answer: signatureHelp,
    applies: ({ own }) => helpShowsMachinery(own),
  },
};
