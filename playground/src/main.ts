import { KeyCode, KeyMod } from 'monaco-editor/editor';
import { emit, hasErrors, setStrict, setUpCompiler } from './compiler.js';
import { setUpCompletions } from './completions.js';
import { keep, recall } from './drafts.js';
import { createEditor, FILE, onErrors, onLoadFailure } from './editor.js';
import { ENVIRONMENTS, EXAMPLES } from './examples.js';
import { isOwnLink, readLink, writeLink } from './link.js';
import { addLinked, linkedCodeOf, linkedNames, originOf } from './linked.js';
import { clearOutput, element, print, showErrors, showNotice } from './panes.js';
import { setUpRename } from './rename.js';
import { start } from './runner.js';

const menu = element('example') as HTMLSelectElement;
const strict = element('strict') as HTMLInputElement;
const reset = element('reset') as HTMLButtonElement;

const PRESS_RUN = 'Press Run to start this program.';
const LOAD_FAILED = 'The compiler could not be loaded. Check your connection, and reload the page.';
const TOO_LONG = 'This text is too long for a link.';
const NOT_KEPT = 'A reload would lose it, so copy it first.';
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
const firstTextOf = (name: string): string | undefined => EXAMPLES[name] ?? linkedCodeOf(name);

/** What may run by itself. Any other text may be a stranger's, and waits for the reader. */
const trusted = new Set(Object.keys(EXAMPLES).filter((name) => textOf(name) === EXAMPLES[name]));
let stop: (() => void) | undefined;
let runs = 0;
let lastRun: string | undefined;
let pause: number | undefined;
let isDraftKept = true;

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
  const env = { ...ENVIRONMENTS[originOf(menu.value)] };
  const emitted = await emit(FILE);
  if (thisRun === runs) stop = start({ ...emitted, env }, { print, showNotice });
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

function waitForRun(): void {
  endRun();
  showNotice(PRESS_RUN);
}

function open(): void {
  editor.setValue(textOf(menu.value));
  saveLink();
  if (hasFailed) return;
  if (trusted.has(menu.value)) return void run();
  waitForRun();
}

function openLink(): void {
  const { example = '', origin = example, code, isStrict } = readLink();
  const isForeign = code !== undefined && !isOwnLink();
  const chosen = isForeign ? addLinked(code, origin) : example;
  if (isForeign) trusted.delete(chosen);
  const names = [...Object.keys(EXAMPLES), ...linkedNames()];
  menu.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
  strict.checked = isStrict;
  setStrict(isStrict);
  open();
}

function saveLink(): void {
  const code = editor.getValue();
  const fits = writeLink({
    example: menu.value,
    origin: menu.value in EXAMPLES ? undefined : originOf(menu.value),
    code: code === EXAMPLES[menu.value] ? undefined : code,
    isStrict: strict.checked,
  });
  const notice = isDraftKept ? TOO_LONG : `${TOO_LONG} ${NOT_KEPT}`;
  element('link-notice').textContent = fits ? '' : notice;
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
  if (range) editor.executeEdits('reset', [{ range, text: firstTextOf(menu.value) ?? '' }]);
  editor.pushUndoStop();
  if (menu.value in EXAMPLES) return void run();
  // The reader may have run the link only after taking something out of it.
  trusted.delete(menu.value);
  waitForRun();
});
element('run').addEventListener('click', run);
editor.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, run);
// The editor keeps its keys to itself, so this serves the rest of the page.
addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void run();
});
editor.onDidChangeModelContent(() => {
  const text = editor.getValue();
  isDraftKept = keep(`draft ${menu.value}`, text);
  reset.disabled = text === (firstTextOf(menu.value) ?? text);
  clearTimeout(pause);
  pause = setTimeout(() => {
    saveLink();
    if (!hasFailed) void follow();
  }, PAUSE_MILLISECONDS);
});
addEventListener('hashchange', openLink);
onErrors((errors) => {
  showErrors(errors);
  // The strict switch can clear the last error without an edit.
  if (!errors.length && !hasFailed) void follow();
});
openLink();
