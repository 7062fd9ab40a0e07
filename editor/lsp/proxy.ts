import {
  Message,
  ResponseError,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-jsonrpc/node';
import { LSPErrorCodes } from 'vscode-languageserver-protocol';
import { openChannel, type Streams } from './channel.js';
import type { Installation } from './installation.js';
import { createServing, type Serve } from './serving.js';
import { Session } from './session.js';

type Id = RequestMessage['id'];

/** Passes every message on, but for the requests that we answer or add to. The result waits for the last of them to go out. */
export function startProxy(
  editorStreams: Streams,
  serverStreams: Streams,
  installation: Installation,
  onEnd: () => void,
): () => Promise<void> {
  const awaited = new Map<Id, (response: ResponseMessage) => void>();
  const running = new Map<Id, { isCancelled: boolean }>();
  const session = new Session();
  let held: Message[] | undefined;
  let asked = 0;

  const editor = openChannel(editorStreams, receive);
  const server = openChannel(serverStreams, (message) => {
    const settle = Message.isResponse(message) ? awaited.get(message.id) : undefined;
    if (settle) settle(message as ResponseMessage);
    else editor.send(message);
  });
  editorStreams.input.on('end', () => void server.drained().then(onEnd));

  const serverOf = createServing(installation, session, {
    forward,
    ask,
    hold,
    notify: editor.send,
  });

  function receive(message: Message): void {
    const isCancellation = Message.isNotification(message) && message.method === '$/cancelRequest';
    if (isCancellation) {
      const { id = null } = (message.params ?? {}) as { id?: Id };
      Object.assign(running.get(id) ?? {}, { isCancelled: true });
    }
    // The compiler may be waiting for a response.
    if (held && !Message.isResponse(message)) return void held.push(message);
    const serve = Message.isRequest(message) ? serverOf(message) : undefined;
    if (serve) return void respond(message as RequestMessage, serve);
    if (Message.isNotification(message)) session.documents.note(message.method, message.params);
    server.send(message);
  }

  function hold(): () => void {
    const waiting: Message[] = (held = []);
    return () => {
      held = undefined;
      waiting.forEach(receive);
    };
  }

  async function respond(request: RequestMessage, serve: Serve): Promise<void> {
    const state = { isCancelled: false };
    running.set(request.id, state);
    const { result, error } = await serve(request, () => {
      if (state.isCancelled) {
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
      }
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

  return editor.drained;
}
