import {
  Message,
  ResponseError,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-jsonrpc/node';
import type { CompletionItem } from 'vscode-languageserver-types';
import { failureNotice, Refused } from '../core/refused.js';
import { runLater } from '../core/task.js';
import { openChannel, type Streams } from './channel.js';
import { completion, resolve, type RowData } from './completions.js';
import { HANDLERS, type Handler } from './handlers.js';
import type { Installation } from './installation.js';
import { log } from './log.js';
import { createPositions } from './positions.js';
import type { Parameters } from './request.js';
import { Session } from './session.js';
import { createWorkspace } from './workspace.js';

type Id = RequestMessage['id'];
type Answer = Pick<ResponseMessage, 'result' | 'error'>;

/** One run of a handler. */
interface Run {
  readonly params: Parameters;
  readonly own?: unknown;
  /** Throws if the answer is no longer wanted. */
  readonly checkpoint: () => void;
}

const CANCELLED = -32800;
const MODIFIED = -32801;
const FAILED = -32803;
const WARNING = 2;

/** Passes every message on, and adds to the answers that `HANDLERS` names. The result waits for the last of them to go out. */
export function startProxy(
  editorStreams: Streams,
  serverStreams: Streams,
  installation: Installation,
  onEnd: () => void,
): () => Promise<void> {
  const awaited = new Map<Id, (response: ResponseMessage) => void>();
  const running = new Map<Id, { isCancelled: boolean }>();
  const session = new Session();
  const { documents } = session;
  let held: Message[] | undefined;
  let asked = 0;
  let hasWarned = false;

  const editor = openChannel(editorStreams, receive);
  const server = openChannel(serverStreams, (message) => {
    const settle = Message.isResponse(message) ? awaited.get(message.id) : undefined;
    if (settle) settle(message as ResponseMessage);
    else editor.send(message);
  });
  editorStreams.input.on('end', () => void server.drained().then(onEnd));

  const workspace = createWorkspace(installation, ask, documents);

  function receive(message: Message): void {
    // The compiler may be waiting for a response.
    if (held && !Message.isResponse(message)) return void held.push(message);
    const serve = Message.isRequest(message) ? serverOf(message) : undefined;
    if (serve) return void respond(message as RequestMessage, serve);
    if (Message.isNotification(message)) {
      const { id = null } = (message.params ?? {}) as { id?: Id };
      if (message.method === '$/cancelRequest') {
        Object.assign(running.get(id) ?? {}, { isCancelled: true });
      }
      documents.note(message.method, message.params);
    }
    server.send(message);
  }

  function serverOf({ method, params }: RequestMessage): typeof addToAnswer | undefined {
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

  async function respond(request: RequestMessage, serve: typeof addToAnswer): Promise<void> {
    const state = { isCancelled: false };
    running.set(request.id, state);
    const { result, error } = await serve(request, () => {
      if (state.isCancelled) throw new ResponseError(CANCELLED, 'The request was cancelled.');
    });
    running.delete(request.id);
    const response = { jsonrpc: '2.0', id: request.id, ...(error ? { error } : { result }) };
    editor.send(response);
  }

  function forward(request: RequestMessage): Promise<ResponseMessage> {
    server.send(request);
    return new Promise<ResponseMessage>((settle) => awaited.set(request.id, settle)).finally(() =>
      awaited.delete(request.id),
    );
  }

  /** `undefined` if the compiler refuses. */
  async function ask<Result>(method: string, params: object): Promise<Result | undefined> {
    const { result } = await forward({ jsonrpc: '2.0', id: `surepath-${++asked}`, method, params });
    return (result ?? undefined) as Result | undefined;
  }

  async function initialize(request: RequestMessage): Promise<Answer> {
    const response = await forward(request);
    session.agree(request.params, response.result);
    return response;
  }

  /** The compiler goes first. Its answer also shows that it has every edit that came before. */
  async function addToAnswer(
    request: RequestMessage,
    throwIfCancelled: () => void,
    answering = forward(request),
    editsBefore = documents.edits,
  ): Promise<Answer> {
    const response = await answering;
    const [params, own] = [request.params as Parameters, response.result ?? undefined];
    const { answer, applies } = HANDLERS[request.method] as Handler;
    if (applies && !applies({ params, own, session })) return response;
    const checkpoint = (): void => {
      throwIfCancelled();
      // An answer without its paths would look complete.
      if (documents.edits !== editsBefore) {
        throw new ResponseError(MODIFIED, 'A file changed during the request.');
      }
    };
    const ours = await run(request.method, answer, { params, own, checkpoint });
    // Where the compiler's answer is only less plain than ours, it is better than none.
    return !ours || (applies && ours.error?.code !== CANCELLED && ours.error) ? response : ours;
  }

  /**
   * The compiler works on its own list meanwhile, so that a place which is no path waits no longer.
   * A typist does not wait for the list, so the next edits are held back until we have the files as they were.
   */
  async function complete(request: RequestMessage, throwIfCancelled: () => void): Promise<Answer> {
    const params = request.params as Parameters;
    const editsBefore = documents.edits;
    const waiting: Message[] = (held = []);
    const release = (): void => {
      if (held !== waiting) return;
      held = undefined;
      waiting.forEach(receive);
    };
    // Any answer shows that the compiler has the edits that came before, and this one is cheap.
    const hasEdits = ask('textDocument/selectionRange', { ...params, positions: [] });
    const answering = forward(request);
    await hasEdits;
    const checkpoint = (): void => {
      release();
      throwIfCancelled();
    };
    const ours = await run(request.method, completion, { params, checkpoint }).finally(release);
    if (!ours || ours.error?.code === FAILED) {
      return addToAnswer(request, throwIfCancelled, answering, editsBefore);
    }
    server.send({
      jsonrpc: '2.0',
      method: '$/cancelRequest',
      params: { id: request.id },
    } as Message);
    return ours;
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
        const positions = createPositions(projects, documents.countsBytes);
        const changesBeside = documents.changesBeside(params.textDocument.uri);
        const task = answer({ params, own, projects, positions, session, changesBeside });
        checkpoint();
        return runLater(task, checkpoint);
      });
      return result && { result };
    } catch (error) {
      if (error instanceof Refused || error instanceof ResponseError) {
        const code = error instanceof Refused ? FAILED : error.code;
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
      params: { type: WARNING, message: failureNotice(message) },
    };
    editor.send(warning);
  }

  return editor.drained;
}
