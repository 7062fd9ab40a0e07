import type { Line, Order, Program, Report } from './messages.js';
import ProgramWorker from './program.worker.ts?worker';

const TIME_LIMIT_SECONDS = 3;
const ANSWER_MILLISECONDS = 500;
const START_OF_ERROR = /.{0,200}/u;

interface Output {
  print(line: Line): void;
  showNotice(text: string): void;
}

/** Runs a program in a worker of its own, until the time limit or a call of the result. */
export function start(program: Program, { print, showNotice }: Output): () => void {
  const worker = new ProgramWorker();
  const send = (order: Order): void => worker.postMessage(order);
  let timer: number | undefined;
  let hasEnded = false;
  let hasPrinted = false;
  let failure: string | undefined;
  let waitingTimers = 0;

  const stop = (): void => {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.terminate();
  };

  const interrupt = (what: string): void => {
    stop();
    const stopped = `${what} after ${TIME_LIMIT_SECONDS} seconds.`;
    showNotice(failure ? `${stopped} The program failed. ${failure}` : stopped);
  };

  const expire = (): void => {
    if (!hasEnded) return interrupt('Stopped');
    if (waitingTimers) return interrupt('A timer was stopped');
    // A function that nothing awaits may still be in a loop, and then no answer comes.
    send({ kind: 'ping' });
    timer = setTimeout(() => interrupt('Stopped'), ANSWER_MILLISECONDS);
  };

  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if ('text' in data) {
      hasPrinted = true;
      print(data);
      if (data.kind === 'thrown') failure ??= START_OF_ERROR.exec(data.text)?.[0];
      // The error itself may be far below the edge of the pane.
      if (failure) showNotice(`The program failed. ${failure}`);
    } else if (data.kind === 'timers') waitingTimers = data.waiting;
    else if (data.kind === 'idle') stop();
    else if (data.kind === 'ended') hasEnded = true;
    // Counted from here, so that a slow download does not use the time up.
    else timer ??= setTimeout(expire, TIME_LIMIT_SECONDS * 1000);
    if (hasEnded && !hasPrinted) showNotice('The program has printed nothing.');
  };
  worker.onerror = () => showNotice('The program could not be started.');
  send({ kind: 'run', program });
  return stop;
}
