import type { CodeActionContext, Position, ReferenceContext } from 'vscode-languageserver-protocol';
import type { Positions } from './positions.js';
import type { Session } from './session.js';
import type { Projects } from './workspace.js';

/** Those of all the requests that are added to. Each has only some. */
export interface Parameters {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
  readonly newName: string;
  /** Of a row that is to be described. */
  readonly name: string;
  readonly context: CodeActionContext & ReferenceContext;
}

export interface Request {
  readonly params: Parameters;
  /** The compiler's answer. */
  readonly own: unknown;
  readonly projects: Projects;
  readonly positions: Positions;
  readonly session: Session;
}
