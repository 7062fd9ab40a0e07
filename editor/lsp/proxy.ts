import {
  Message,
  ResponseError,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-jsonrpc/node';
import type { MarkupKind } from 'vscode-languageserver-types';
import { failureNotice, Refused } from '../core/refused.js';
import { runLater } from '../core/task.js';
import { openChannel, type Streams } from './channel.js';
import { HANDLERS } from './handlers.js';
import type { Installation } from './installation.js';
import { log } from './log.js';
import { createPositions } from './positions.js';
import type { Parameters } from './request.js';
import { createWorkspace } from './workspace.js';

type Id = RequestMessage['id'];

interface Capabilities {
  readonly textDocument?: { hover?: { contentFormat?: MarkupKind[] } };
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
  const openFiles = new Set<string>();
  let asked = 0;
  let edits = 0;
  let countsBytes = false;
  let hoverFormat: MarkupKind = 'plaintext';
  let hasWarned = false;

  const editor = openChannel(editorStreams, (message) => {
    if (Message.isRequest(message) && message.method === 'initialize') {
      return void initialize(message);
    }
    if (Message.isRequest(message) && Object.hasOwn(HANDLERS, message.method)) {
      return void answer(message);
    }
    if (Message.isNotification(message)) note(message.method, message.params);
    server.send(message);
  });
  const server = openChannel(serverStreams, (message) => {
    const settle = Message.isResponse(message) ? awaited.get(message.id) : undefined;
    if (settle) settle(message as ResponseMessage);
    else editor.send(message);
  });
  editorStreams.input.on('end', () => void server.drained().then(onEnd));

  const workspace = createWorkspace(installation, ask, openFiles);

  function forward(request: RequestMessage): Promise<ResponseMessage> {
    server.send(request);
    return new Promise<ResponseMessage>((resolve) => awaited.set(request.id, resolve)).finally(() =>
      awaited.delete(request.id),
    );
  }

  /** `undefined` if the compiler refuses. */
  async function ask<Result>(method: string, params: object): Promise<Result | undefined> {
    const { result } = await forward({ jsonrpc: '2.0', id: `surepath-${++asked}`, method, params });
    return (result ?? undefined) as Result | undefined;
  }

  function note(method: string, params: unknown): void {
    const { id = null, textDocument } = (params ?? {}) as {
      id?: Id;
      textDocument?: { uri: string };
    };
    if (method === '$/cancelRequest') Object.assign(running.get(id) ?? {}, { isCancelled: true });
    if (method === 'textDocument/didChange') edits++;
    if (method === 'textDocument/didOpen' && textDocument) openFiles.add(textDocument.uri);
    if (method === 'textDocument/didClose' && textDocument) openFiles.delete(textDocument.uri);
  }

  async function initialize(request: RequestMessage): Promise<void> {
    const client = (request.params as { capabilities?: Capabilities }).capabilities;
    hoverFormat = client?.textDocument?.hover?.contentFormat?.[0] ?? hoverFormat;
    const response = await forward(request);
    const { capabilities } = (response.result ?? {}) as {
      capabilities?: { positionEncoding?: string };
    };
    countsBytes = capabilities?.positionEncoding === 'utf-8';
    editor.send(response);
  }

  async function answer(request: RequestMessage): Promise<void> {
    const state = { isCancelled: false };
    const editsBefore = edits;
    running.set(request.id, state);
    // The compiler goes first. Its answer also shows that it has every edit that came before.
    const own = await forward(request);
    const checkpoint = (): void => {
      if (state.isCancelled) throw new ResponseError(CANCELLED, 'The request was cancelled.');
      // An answer without its paths would look complete.
      if (edits !== editsBefore) {
        throw new ResponseError(MODIFIED, 'A file changed during the request.');
      }
    };

    let response = own;
    try {
      const params = request.params as Parameters;
      const result = await workspace.withProjects(params.textDocument.uri, async (projects) => {
        checkpoint();
        const positions = createPositions(projects, countsBytes);
        const task = HANDLERS[request.method]?.({
          params,
          own: own.result ?? undefined,
          projects,
          positions,
          hoverFormat,
        });
        return task && runLater(task, checkpoint);
      });
      if (result !== undefined) response = { jsonrpc: '2.0', id: request.id, result };
    } catch (error) {
      if (error instanceof Refused || error instanceof ResponseError) {
        const code = error instanceof Refused ? FAILED : error.code;
        response = { jsonrpc: '2.0', id: request.id, error: { code, message: error.message } };
      } else {
        report(request.method, error as Error);
      }
    }
    running.delete(request.id);
    editor.send(response);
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
