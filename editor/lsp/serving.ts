import {
  ResponseError,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-jsonrpc/node';
import {
  LSPErrorCodes,
  MessageType,
  type CompletionItem,
  type InitializeParams,
} from 'vscode-languageserver-protocol';
import { failureNotice, Refused } from '../core/lookups/refused.js';
import { runLater } from '../core/compiler/task.js';
import { completion, resolve, type RowData } from './completions.js';
import { HANDLERS, type Handler } from './handlers.js';
import type { Installation } from './installation.js';
import { log } from './log.js';
import { createPositions } from './positions.js';
import type { Parameters } from './request.js';
import type { Session } from './session.js';
import { createWorkspace, type Ask } from './workspace.js';

type Answer = Pick<ResponseMessage, 'result' | 'error'>;

export type Serve = (request: RequestMessage, throwIfCancelled: () => void) => Promise<Answer>;

/** The ways to the compiler and to the editor. */
interface Connections {
  readonly forward: (request: RequestMessage) => Promise<ResponseMessage>;
  readonly ask: Ask;
  readonly notify: (notification: NotificationMessage) => void;
  /** Holds back the editor's further messages, until the function that it gives is called. */
  readonly hold: () => () => void;
}

/** One run of a handler. */
interface Run {
  readonly params: Parameters;
  readonly own?: unknown;
  /** Throws if the answer is no longer wanted. */
  readonly checkpoint: () => void;
}

/** The function that this returns says how a request is answered, unless that is left to the compiler. */
export function createServing(
  installation: Installation,
  session: Session,
  { forward, ask, notify, hold }: Connections,
): (request: RequestMessage) => Serve | undefined {
  const { documents } = session;
  const workspace = createWorkspace(installation, ask, documents);
  let hasWarned = false;

  function serverOf({ method, params }: RequestMessage): Serve | undefined {
    if (method === 'initialize') return initialize;
    if (method === 'completionItem/resolve') {
      return (params as { data?: Partial<RowData> }).data?.surepath && describeRow;
    }
    if (!Object.hasOwn(HANDLERS, method)) return undefined;
    const { textDocument, position } = params as Parameters;
    const isAtKey =
      method === 'textDocument/completion' &&
      // A blank asks for the names of imports, and would open a list after each comma of a patch.
      (params as { context?: { triggerCharacter?: string } }).context?.triggerCharacter !== ' ' &&
      documents.mayBeAtKey(textDocument.uri, position);
    return isAtKey ? complete : addToAnswer;
  }

  function initialize(request: RequestMessage): Promise<Answer> {
    return forward({ ...request, params: session.agree(request.params as InitializeParams) });
  }

  /** The compiler goes first. Its answer also shows that it has every edit that came before. */
  async function addToAnswer(
    request: RequestMessage,
    throwIfCancelled: () => void,
  ): Promise<Answer> {
    const editsBefore = documents.edits;
    const response = await forward(request);
    const [params, own] = [request.params as Parameters, response.result ?? undefined];
    const { answer, applies } = HANDLERS[request.method] as Handler;
    if (applies && !applies({ params, own, session })) return response;
    const checkpoint = (): void => {
      throwIfCancelled();
      // An answer without its paths would look complete.
      if (documents.edits !== editsBefore) {
        throw new ResponseError(
          LSPErrorCodes.ContentModified,
          'A file changed during the request.',
        );
      }
    };
    const ours = await run(request.method, answer, { params, own, checkpoint });
    // Where the compiler's answer is only less plain than ours, it is better than none.
    return !ours || (applies && ours.error?.code !== LSPErrorCodes.RequestCancelled && ours.error) ?
        response
      : ours;
  }

  /**
   * The compiler's own list costs as much as ours, so it is asked for only where there is no path.
   * A typist does not wait for either, so what follows is held back, and both see the text as it was.
   */
  async function complete(request: RequestMessage, checkpoint: () => void): Promise<Answer> {
    const params = request.params as Parameters;
    const release = hold();
    // Any answer shows that the compiler has the edits that came before, and this one is cheap.
    await ask('textDocument/selectionRange', { ...params, positions: [] });
    const ours = await run(request.method, completion, { params, checkpoint });
    const answer =
      ours && ours.error?.code !== LSPErrorCodes.RequestFailed ?
        ours
      : addToAnswer(request, checkpoint);
    release();
    return answer;
  }

  async function describeRow(request: RequestMessage, checkpoint: () => void): Promise<Answer> {
    const own = request.params as CompletionItem;
    const params = (own.data as RowData).surepath as Parameters;
    const ours = await run(request.method, resolve, { params, own, checkpoint });
    return ours && !ours.error ? ours : { result: own };
  }

  /** `undefined` if the handler has nothing to add, or fails. */
  async function run(
    method: string,
    answer: Handler['answer'],
    { params, own, checkpoint }: Run,
  ): Promise<Answer | undefined> {
    try {
      const result = await workspace.withProjects(params.textDocument.uri, async (projects) => {
        const positions = createPositions(projects);
        checkpoint();
        return runLater(answer({ params, own, projects, positions, session }), checkpoint);
      });
      return result && { result };
    } catch (error) {
      if (error instanceof Refused || error instanceof ResponseError) {
        const code = error instanceof Refused ? LSPErrorCodes.RequestFailed : error.code;
        return { error: { code, message: error.message } };
      }
      report(method, error as Error);
      return undefined;
    }
  }

  function report(method: string, { message, stack }: Error): void {
    log(`${method} failed, and the compiler answered alone. ${stack}`);
    if (hasWarned) return;
    hasWarned = true;
    const warning: NotificationMessage = {
      jsonrpc: '2.0',
      method: 'window/showMessage',
      params: { type: MessageType.Warning, message: failureNotice(message) },
    };
    notify(warning);
  }

  return serverOf;
}
