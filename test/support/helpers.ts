import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { PathError } from 'surepath';
import { ROOT } from './compilers.js';

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error;
  }
  return expect.unreachable('nothing was thrown');
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

export function nested(depth, leaf = 1) {
  return Array.from({ length: depth }).reduce((child) => ({ n: child }), leaf);
}

export function createInfo() {
  return {
    Gen: { name: 'Genesis', chapters: 50, after: 'Exod' },
    Exod: { name: 'Exodus', chapters: 40 },
  };
}

export function webhooks() {
  return createRequire(import.meta.url)('@octokit/webhooks-examples');
}

export class Door {
  #width = 80;
  #frame = { colour: 'red' };
  get width() {
    return this.#width;
  }
  set width(value) {
    if (value < 0) throw new RangeError('negative');
    this.#width = value;
  }
  get frame() {
    return this.#frame;
  }
  open() {
    return this.#width > 0;
  }
}

/** Runs `action` while a prototype has a property, as if other code had put it there. */
export function whilePolluted(prototype, key, descriptor, action) {
  Object.defineProperty(prototype, key, { configurable: true, ...descriptor });
  try {
    return action();
  } finally {
    Reflect.deleteProperty(prototype, key);
    if (Array.isArray(prototype)) prototype.length = 0;
  }
}

/** For a test that calls `runApart`. Its process loads no mutant, so Stryker has no use for it. */
export const testApart = test.skipIf('STRYKER_MUTATOR_WORKER' in process.env);

/** Runs a module beside the built package in a process of its own, and gives the JSON that it prints. */
export function runApart(source, ...flags) {
  const words = [...flags, '--input-type=module', '--eval', source];
  return JSON.parse(execFileSync(process.execPath, words, { cwd: ROOT, encoding: 'utf8' }));
}

/** The reason and the sentence of each problem that one error lists. */
export function problemsOf(action) {
  return errorOf(action).cause.map(({ reason, message }) => `${reason}: ${message}`);
}
