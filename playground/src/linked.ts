// A link's code gets a place of its own in the menu, so that it replaces no draft.
import { keep, recall } from './drafts.js';

const nameAt = (position: number): string => `From a link${position ? ` (${position + 1})` : ''}`;

/** The places that links have taken in this tab. */
export function linkedNames(): string[] {
  const names: string[] = [];
  while (recall(`draft ${nameAt(names.length)}`) !== undefined) names.push(nameAt(names.length));
  return names;
}

/** Gives the name of the place. `origin` is the example that the code began as. */
export function addLinked(code: string, origin: string): string {
  const names = linkedNames();
  const name = names.find((each) => recall(`draft ${each}`) === code) ?? nameAt(names.length);
  keep(`draft ${name}`, code);
  keep(`linked ${name}`, code);
  keep(`origin ${name}`, origin);
  return name;
}

/** The example that a place in the menu is, or began as. */
export function originOf(name: string): string {
  return recall(`origin ${name}`) ?? name;
}

/** The code that a link brought to its place. */
export function linkedCodeOf(name: string): string | undefined {
  return recall(`linked ${name}`);
}
