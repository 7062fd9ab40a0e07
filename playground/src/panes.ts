import type { Line } from './messages.js';

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Always as text: a program's output is never markup. */
function createLine(tag: string, text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function showErrors(errors: string[]): void {
  const items = errors.map((text) => createLine('li', text, 'error'));
  element('errors').replaceChildren(...(items.length ? items : [createLine('li', 'None')]));
}

export function clearOutput(): void {
  element('output').replaceChildren();
}

const notice = createLine('div', '', 'notice');

export function print({ kind, text }: Line): void {
  notice.remove();
  element('output').append(createLine('div', text, kind));
}

/** The page's own word on the output. It stays in view however long that is. */
export function showNotice(text: string): void {
  notice.textContent = text;
  element('output').append(notice);
}
