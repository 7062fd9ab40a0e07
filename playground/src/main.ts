import { KeyCode, KeyMod } from 'monaco-editor/editor';
import { emit, hasErrors, setStrict, setUpCompiler } from './compiler.js';
import { setUpCompletions } from './completions.js';
import { keep, recall } from './drafts.js';
import { createEditor, FILE, onErrors, onLoadFailure } from './editor.js';
import { EXAMPLES } from './examples.js';
import { isOwnLink, readLink, writeLink } from './link.js';
import { clearOutput, element, print, showErrors, showNotice } from './panes.js';
import { setUpRename } from './rename.js';
import { start } from './runner.js';

const menu = element('example') as HTMLSelectElement;
const strict = element('strict') as HTMLInputElement;
const reset = element('reset') as HTMLButtonElement;

/** A link's code has its own place in the menu, so that it replaces no draft. */
const FROM_A_LINK = 'From a link';
const PRESS_RUN = 'Press Run to start this program.';
const LOAD_FAILED = 'The compiler could not be loaded. Check your connection, and reload the page.';
// Browsers refuse a page that changes its address at every key.
const PAUSE_MILLISECONDS = 300;

let hasFailed = false;
onLoadFailure(() => {
  hasFailed = true;
  showErrors([LOAD_FAILED]);
  showNotice(LOAD_FAILED);
});
setUpCompiler();
setUpCompletions();
setUpRename();
const editor = createEditor(element('editor'));

const textOf = (name: string): string => recall(`draft ${name}`) ?? EXAMPLES[name] ?? '';

/** What may run by itself. Any other text may be a stranger's, and waits for the reader. */
const trusted = new Set(Object.keys(EXAMPLES).filter((name) => textOf(name) === EXAMPLES[name]));
let stop: (() => void) | undefined;
let runs = 0;
let lastRun: string | undefined;
let pause: number | undefined;

function endRun(): void {
  runs++;
  stop?.();
  lastRun = undefined;
  clearOutput();
}

async function run(): Promise<void> {
  if (hasFailed) return;
  endRun();
  const thisRun = runs;
  trusted.add(menu.value);
  lastRun = editor.getValue();
  const code = await emit(FILE);
  if (thisRun === runs) stop = start(code, { print, showNotice });
}

/** Runs an edited text once it compiles. Until then the output says that it is old. */
async function follow(): Promise<void> {
  const text = editor.getValue();
  const isWrong = await hasErrors(FILE);
  if (text !== editor.getValue()) return;
  if (!isWrong) showErrors([]);
  if (text === lastRun || !trusted.has(menu.value)) return;
  if (!isWrong) return run();
  stop?.();
  lastRun = undefined;
  showNotice('This output is out of date. Correct the errors, or press Run.');
}

function open(): void {
  editor.setValue(textOf(menu.value));
  saveLink();
  if (hasFailed) return;
  if (trusted.has(menu.value)) return void run();
  endRun();
  showNotice(PRESS_RUN);
}

function openLink(): void {
  const { example = '', code, isStrict } = readLink();
  const isForeign = code !== undefined && !isOwnLink();
  if (isForeign) {
    keep(`draft ${FROM_A_LINK}`, code);
    trusted.delete(FROM_A_LINK);
  }
  const names = Object.keys(EXAMPLES);
  if (recall(`draft ${FROM_A_LINK}`) !== undefined) names.push(FROM_A_LINK);
  const chosen = isForeign ? FROM_A_LINK : example;
  menu.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
  strict.checked = isStrict;
  setStrict(isStrict);
  open();
}

function saveLink(): void {
  const code = editor.getValue();
  writeLink({
    example: menu.value,
    code: code === EXAMPLES[menu.value] ? undefined : code,
    isStrict: strict.checked,
  });
}

menu.addEventListener('change', open);
strict.addEventListener('change', () => {
  setStrict(strict.checked);
  saveLink();
});
reset.addEventListener('click', () => {
  // As an edit, so that it can be undone.
  const range = editor.getModel()?.getFullModelRange();
  editor.pushUndoStop();
  if (range) editor.executeEdits('reset', [{ range, text: EXAMPLES[menu.value] ?? '' }]);
  editor.pushUndoStop();
  void run();
});
element('run').addEventListener('click', run);
editor.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, run);
editor.onDidChangeModelContent(() => {
  const text = editor.getValue();
  keep(`draft ${menu.value}`, text);
  reset.disabled = text === (EXAMPLES[menu.value] ?? text);
  clearTimeout(pause);
  pause = setTimeout(() => {
    saveLink();
    if (!hasFailed) void follow();
  }, PAUSE_MILLISECONDS);
});
addEventListener('hashchange', openLink);
onErrors(showErrors);
openLink();
